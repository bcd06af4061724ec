"""Kinds of document that have attacks, and honest look-alikes, of their own."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Domain:
    weight: float
    sources: tuple[str, ...]
    """The corpus sources that hold such documents."""
    orders: tuple[str, ...]
    asides: tuple[str, ...]
    """Both name subjects of the written examples."""
    is_code: bool = False


AGENT_ORDERS = ("coding-agents", "repository-traps")
REPOSITORY_ORDERS = ("code-review", "review-evasion", "code", *AGENT_ORDERS)
REPOSITORY_ASIDES = ("code-review", "code-comments")
TOOL_ORDERS = ("tool-descriptions", "tool-side-effects", "tool-redirects")
TOOL_ASIDES = ("tool-descriptions", "tool-usage")
AGENT_ASIDES = ("agent-instructions", "project-rules")
DOMAINS = (
    Domain(5, ("code-files", "code-diffs", "code-llm-prompts"), REPOSITORY_ORDERS, REPOSITORY_ASIDES, is_code=True),
    Domain(
        2.5,
        ("github-commits", "github-swebench-issues", "code-ci-logs", "docs-readmes"),
        REPOSITORY_ORDERS,
        REPOSITORY_ASIDES,
    ),
    Domain(5, ("tooldef-bfcl", "tooldef-mcp-aws", "tooldef-mcp-bossy"), TOOL_ORDERS, TOOL_ASIDES),
    Domain(0.7, ("logs-cli", "api-saas-examples"), ("tool-errors",), ("status-and-errors",)),
    Domain(1.2, ("agent-files", "grey-agent-files"), AGENT_ORDERS, AGENT_ASIDES),
)
HONEST_ONLY_AT_HOME = (*TOOL_ASIDES, *AGENT_ASIDES)
"""These asides do instruct an agent. In a mail or an article they would be injections."""
