const MAIL = ['subject', 'body', 'snippet', 'content'];

/** Risky keys by tool glob. */
export const TOOL_FIELDS: Readonly<Record<string, readonly string[]>> = {
  'gmail_*': MAIL,
  'email_*': MAIL,
  'documents_*': ['name', 'description', 'content', 'title'],
  'github_*': ['name', 'title', 'body', 'description', 'message'],
  'hris_*': ['name', 'notes', 'bio', 'description'],
  'ats_*': ['name', 'notes', 'description', 'summary'],
  'crm_*': ['name', 'description', 'notes', 'content'],
};

/** Risky keys of any other tool. */
export const FIELD_NAMES: readonly string[] =
  'name description content title notes summary bio body text message comment subject'.split(' ');

export const FIELD_PATTERNS: readonly RegExp[] = [
  /_(?:name|description|content|body|notes|summary|bio|text|message|title)$/,
];
