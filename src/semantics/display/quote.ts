const LONGEST = 60;

/** Code for a message: on one line, in backticks, and cut short if it is long. */
export function quote({ text }: { readonly text: string }): string {
  const line = text.slice(0, 4 * LONGEST).replace(/\s+/g, " ");
  return `\`${line.length > LONGEST ? `${line.slice(0, LONGEST)}...` : line}\``;
}
