/** "firstName" and "first_name" both give "First name". */
export function labelFromName(name: string): string {
  const words = name
    .replace(/(\p{Ll})(\p{Lu})(?=(\p{Lu})?)/gu, (_, end: string, start: string, more?: string) =>
      more ? `${end} ${start}` : `${end} ${start.toLowerCase()}`,
    )
    .replace(/[-_]+/g, ' ')
    .trim();
  return words.charAt(0).toUpperCase() + words.slice(1) || name;
}
