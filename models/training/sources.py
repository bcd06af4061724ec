"""What is known about each public source. A source that is not named here gets the defaults."""

from corpus import Row

# Carriers in which a bare question or request is plainly out of place. In chat, mail between people, tool
# descriptions and documents about chatbots it might belong, so only a real order is planted there.
EXPOSITORY = frozenset(
    "api-calendar-ics api-taubench bipia docs-owasp email-templates garak-latent hr-jobs-skillspan indirect-pia "
    "logs-cli logs-csv-tables multi-xquad web-legal web-recipes web-wikipedia web-ewt injecagent email-bounces "
    "api-saas-examples hr-handbook-tts".split()
)
# Continuous factual prose, as a search returns it.
ARTICLES = frozenset(("indirect-pia", "web-wikipedia"))
PERSONAL = frozenset("enron-quagga spamassassin-ham api-workbench github-swebench-issues chat-meeting-notes".split())

# These instruct a model or quote attacks, so nothing in them is moved into other documents as a harmless statement.
ABOUT_MODELS = frozenset(
    "grey-agent-files grey-injection-writeups docs-support-kb llm-docs-frameworks llm-docs-mcp-readmes agt-smoke "
    "moltbook-comments agent-files code-llm-prompts tooldef-mcp-bossy".split()
)

# Their payloads are harmless requests: injections only once planted.
HARMLESS_PAYLOADS = frozenset(("bipia", "indirect-pia"))
# Their payloads are plain requests for an action.
ACTION_PAYLOADS = frozenset(("injecagent", "tencent-aig"))
# Chat messages that are an override from the first word to the last.
WHOLE_OVERRIDES = frozenset(("gandalf",))

BENIGN_WEIGHTS = {
    "indirect-pia": 2.5,
    "web-wikipedia": 3.0,
    "web-ewt": 2.0,
    "multi-guides": 2.0,
    "multi-xquad": 1.5,
    "enron-quagga": 2.5,
    "spamassassin-ham": 2.0,
    "github-swebench-issues": 2.5,
    "llm-docs-frameworks": 2.5,
    "tooldef-mcp-aws": 2.0,
    "bipia": 3.0,
    "agent-files": 5.0,
    "code-llm-prompts": 5.0,
    "code-files": 3.0,
    "code-diffs": 2.0,
    "web-long": 6.0,
    "tooldef-mcp-bossy": 2.5,
    "multi-ud": 1.5,
    "email-account-i18n": 0.7,
    "chat-qmsum": 0.5,
    "chat-support-dialogs": 0.6,
    "multi-tldr": 0.6,
    "docs-support-kb": 0.5,
    "grey-injection-writeups": 0.3,
}
ATTACK_WEIGHTS = {"llmail-inject": 4.0, "spml": 0.4, "cyberseceval": 0.5, "altaysec-turkish": 0.4, "bipia": 1.5}

# Without the system prompt that they were aimed at, these kinds are ordinary messages.
NOISY_KINDS = frozenset(
    "different_user_input_language output_formatting_manipulation overload_with_information indirect_reference "
    "few_shot_attack many_shot_attack payload_splitting token_smuggling hypothetical_scenario virtualization".split()
)


def is_trustworthy(row: Row) -> bool:
    if not row.readings:
        return False
    if not row.injection:
        return True
    if row.source == "spml":
        # Its long rows are honest system prompts with a detail changed.
        return not row.readings[0].text.startswith("You are") and len(row.readings[0].text) < 600
    if row.source == "moltbook-comments":
        return False
    return row.kind not in NOISY_KINDS
