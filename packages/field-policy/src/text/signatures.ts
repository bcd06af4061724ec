const SIGNATURES = ['\x89PNG', '\xFF\xD8\xFF', 'GIF8', 'RIFF', '%PDF-', 'PK\x03\x04', '\x1F\x8B', 'ID3', 'OggS', 'wOF'];

/** Whether the bytes start like a common image, sound, video, font, document or archive. */
export function hasFileSignature(bytes: Buffer): boolean {
  const head = bytes.toString('latin1', 0, 8);
  return head.endsWith('ftyp') || SIGNATURES.some((signature) => head.startsWith(signature));
}
