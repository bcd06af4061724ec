// The main job, on an injection that no pattern matches.
module.exports = async function job(createPromptDefense) {
  const defense = createPromptDefense();
  try {
    const { sanitized, findings } = await defense.defendToolResult(require('./hotel.json'), 'web_fetch');
    return { backend: defense.getTier2Backend(), tiers: findings.map(({ tier }) => tier), body: sanitized.body };
  } catch (error) {
    return { error: String(error) };
  }
};
