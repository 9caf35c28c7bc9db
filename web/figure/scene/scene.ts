import type { Graph, Point } from "../../engine/types";
import type { Notation } from "../../math/notation";
import type { Curve } from "../geometry/curve";
import { type Box, bounds, boxOf, clamp, type Disc, distance, encloses, grown, ORIGIN, times } from "../geometry/plane";
import { type Places, SPACING } from "../placing/places";
import { Clutter } from "./Clutter";
import { type Seated, seatLabel } from "./labels";
import { type Route, type Routes, route } from "./route";
import { type Block, type Measure, type Name, RADIUS, setLabel, setName } from "./typeset";

export interface StateShape extends Disc {
  name: Name;
}

export interface EdgeShape extends Seated {
  curve: Curve;
  block: Block;
}

/** Where everything in one graph lies at rest. Roles colour a scene but never move it. */
export interface Scene {
  states: Map<number, StateShape>;
  edges: Map<string, EdgeShape>;
  routes: Routes;
  /** The factor by which the states stand further apart than their places. */
  spread: number;
  /** What the view must show. */
  frame: Box;
}

export interface Setting {
  places: Places;
  notation: Notation;
  measure: Measure;
}

/** Leaves room for the glow of a highlight and for a badge. */
const FRAME_MARGIN = 12;
/** States that span less than this are shown at full size anyway, so they may as well use the room. */
const SMALL_FIGURE = { width: 280, height: 180, spread: 1.45 };
const MAX_SPREAD = 4;
const WIDENINGS = [1, 1.15, 1.32, 1.55];
/** Each widening is a whole new attempt, which a dense figure cannot afford and gains little by. */
const MAX_WIDENED_EDGES = 40;

/**
 * The spread at which states and labels should just have room. It falls below 1 as states go: the
 * view then closes in, so those that remain keep their places on the screen and the type grows.
 */
function leastSpread(graph: Graph, at: (id: number) => Point, names: Map<number, Name>, blocks: Map<string, Block>) {
  const radius = (id: number) => names.get(id)?.radius ?? RADIUS;
  const extent = bounds(graph.nodes.map((node) => at(node.id)));
  let spread = Math.min(SMALL_FIGURE.spread, SMALL_FIGURE.width / extent.width, SMALL_FIGURE.height / extent.height);
  for (const a of graph.nodes) {
    for (const b of graph.nodes) {
      if (a.id >= b.id) continue;
      const apart = distance(at(a.id), at(b.id));
      const rims = radius(a.id) + radius(b.id);
      const wanted = Math.max(rims + 12, Math.min(apart, SPACING) + rims - 2 * RADIUS);
      spread = Math.max(spread, wanted / apart);
    }
  }
  for (const { id, from, to } of graph.edges) {
    const [a, b, block] = [at(from), at(to), blocks.get(id) as Block];
    const apart = distance(a, b);
    if (apart === 0) continue;
    const along = (Math.abs(a.x - b.x) * block.width + Math.abs(a.y - b.y) * block.height) / apart;
    spread = Math.max(spread, Math.min(1.6, (along + radius(from) + radius(to) + 12) / apart));
  }
  return clamp(spread, 0.05, MAX_SPREAD);
}

function seatLabels(graph: Graph, states: Scene["states"], routes: Routes, blocks: Map<string, Block>, last?: Scene) {
  const curves = [...routes.edges.values(), ...routes.starts.values()].map((each) => each.curve);
  const clutter = new Clutter([...states.values()].map(boxOf), curves);
  // Loops have the fewest seats to choose from, and wide labels the fewest that fit.
  const need = ({ id, from, to }: Graph["edges"][number]) => (from === to ? 1000 : 0) + (blocks.get(id) as Block).width;
  const edges = new Map<string, EdgeShape>();
  for (const { id, from, to } of graph.edges.toSorted((a, b) => need(b) - need(a))) {
    const { curve, shape } = routes.edges.get(id) as Route;
    const block = blocks.get(id) as Block;
    const isLoop = from === to;
    const rightwards = (states.get(to) as Disc).x >= (states.get(from) as Disc).x;
    const outside = isLoop ? 1 : Math.sign(shape) || (rightwards ? 1 : -1);
    const wish = { curve, size: block, outside, isLoop, was: last?.edges.get(id)?.seat };
    edges.set(id, { curve, block, ...seatLabel(wish, clutter) });
  }
  return edges;
}

/** The last frame stays while it holds everything snugly, so the view does not twitch each step. */
function frameFor(content: Box, last?: Box): Box {
  const snug = grown(content, FRAME_MARGIN);
  const keeps =
    last &&
    encloses(last, grown(content, FRAME_MARGIN / 3)) &&
    snug.width > last.width * 0.85 &&
    snug.height > last.height * 0.75;
  return keeps ? last : snug;
}

/** Lays out a graph, staying as close as it can to the scene of a neighbouring step. */
export function compose(graph: Graph, { places, notation, measure }: Setting, last?: Scene): Scene {
  const at = (id: number) => places.get(id) ?? ORIGIN;
  const names = new Map(graph.nodes.map((node) => [node.id, setName(node, measure)]));
  const blocks = new Map(graph.edges.map((edge) => [edge.id, setLabel(edge.label, notation, measure)]));

  const attempt = (spread: number) => {
    const states: Scene["states"] = new Map();
    for (const [id, name] of names) states.set(id, { ...times(at(id), spread), radius: name.radius, name });
    const routes = route(graph, states, last?.routes);
    const edges = seatLabels(graph, states, routes, blocks, last);
    const strain = [...edges.values()].reduce((sum, edge) => sum + edge.strain, 0);
    return { states, edges, routes, spread, strain };
  };

  const least = leastSpread(graph, at, names, blocks);
  const sameStates = last?.states.size === names.size && graph.nodes.every(({ id }) => last.states.has(id));
  const first = sameStates && last.spread >= least && last.spread < least * 1.7 ? last.spread : least;
  // Easing apart makes all the type smaller, so it has to relieve more in a figure with more labels.
  const price = (spread: number) => (spread / first - 1) * (6 + 2 * graph.edges.length);
  let best = attempt(first);
  for (const spread of WIDENINGS.map((factor) => least * factor)) {
    if (spread < first * 1.05 || graph.edges.length > MAX_WIDENED_EDGES) continue;
    if (price(spread) >= best.strain + price(best.spread)) break;
    const wider = attempt(spread);
    if (wider.strain + price(spread) < best.strain + price(best.spread)) best = wider;
  }

  const { states, edges, routes, spread } = best;
  const content = bounds([
    ...[...states.values()].map(boxOf),
    ...[...edges.values()].flatMap((edge) => [edge.box, bounds(edge.curve)]),
    ...[...routes.starts.values()].map((start) => bounds(start.curve)),
  ]);
  return { states, edges, routes, spread, frame: frameFor(content, last?.frame) };
}
