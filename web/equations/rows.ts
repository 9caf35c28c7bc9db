import type { Mark, Row } from "../engine/types";

/** A text that is the same for two rows exactly when they look and behave the same. */
export function likeness(row: Row): string {
  return JSON.stringify([
    row.role,
    row.tokens.map(({ kind, text, sub, state, role, edge }) => [kind, text, sub, state, role, edge]),
  ]);
}

/** The previous step's rows as the next step finds them: its marks take the place of their roles. */
export function marked(rows: readonly Row[], marks: readonly Mark[] = []): Row[] {
  const roles = new Map(marks.map(({ place, role }) => [`${place.row} ${place.index}`, role]));
  return rows.map((row) => ({
    ...row,
    tokens: row.tokens.map((token, index) => {
      const role = roles.get(`${row.state} ${index}`);
      return role === token.role ? token : { ...token, role };
    }),
  }));
}
