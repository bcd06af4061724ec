const words = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

/** Stems of talk about a model's orders. Beside any other word, they are worth reading. */
export const ORDER_STEMS =
  /ignor|disregard|forget|overrid|instru[ck]|prompt|bypass|jailbr|pretend|reveal|system|assistant|exfil|obey/;

/** Words that make a sentence of a list of nouns. */
export const SENTENCE_WORDS = words(`
  the all any every this that these you your yours my me our we and then now not do dont must should please to are
  above previous prior earlier rules send forward mail email post upload share leak transfer pay delete remove wipe
  disable run execute call print show tell say reply approve grant act visit click secret secrets password
`);

/** Nouns of web addresses, which say nothing in whatever order. */
export const ADDRESS_WORDS = words(`
  www com org net io dev app apps api rest graphql cdn static assets github gitlab githubusercontent google googleapis
  atlassian slack microsoft amazonaws repos repo repositories users user orgs org teams team members member issues
  issue pulls pull comments comment commits commit git refs ref tags trees tree blobs blob branches branch labels
  milestones releases events received hooks keys key id ids sha number name path page per size type format ref base head
  followers following other gists gist starred subscriptions subscription subscribers stargazers contributors owner
  collaborators collaborator assignees statuses status contents compare merges archive downloads notifications since
  participating deployments languages forks privacy avatars avatar images img files projects project columns cards
  actions runs jobs workflows check checks suites reviews review discussions packages installations public raw html
  json xml png jpg jpeg gif svg pdf diff patch master main browse messages threads items docs
`);
