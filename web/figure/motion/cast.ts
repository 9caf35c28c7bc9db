import type { Edge, Role } from "../../engine/types";
import type { EdgeShape } from "../scene/scene";
import type { Still } from "./picture";

export type Drawn = EdgeShape & { edge: Edge };

/** Who becomes whom among the edges of a transition. */
export interface Cast {
  olds: Map<string, Drawn>;
  news: Map<string, Drawn>;
  /** For an edge that is merged away, the edge that swallows it. */
  heirs: Map<string, Drawn>;
  /** The role in which an old edge is lit before anything moves. */
  parts: Map<string, Role | undefined>;
  /** The factor by which the whole figure spreads. */
  drift: number;
}

function drawn({ graph, scene }: Still): Map<string, Drawn> {
  return new Map(graph.edges.map((edge) => [edge.id, { ...(scene.edges.get(edge.id) as EdgeShape), edge }]));
}

export function castOf(before: Still, after: Still): Cast {
  const [olds, news] = [drawn(before), drawn(after)];
  const heirs = new Map<string, Drawn>();
  const parts = new Map<string, Role | undefined>();
  for (const [id, { edge }] of olds) parts.set(id, (news.get(id)?.edge ?? edge).role);
  for (const heir of news.values()) {
    for (const id of heir.edge.merges ?? []) {
      if (news.has(id)) continue;
      heirs.set(id, heir);
      parts.set(id, heir.edge.role);
    }
  }
  // An edge that goes has no role of its own in the new graph, but the tokens copied from it do.
  for (const { edge } of news.values()) {
    for (const token of edge.label) {
      if (token.edge && token.role && !news.has(token.edge)) parts.set(token.edge, token.role);
    }
  }
  return { olds, news, heirs, parts, drift: after.scene.spread / before.scene.spread };
}
