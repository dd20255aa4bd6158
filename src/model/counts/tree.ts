/* The tree of areas, each with all that the files state about it. */
import { addUp, completed } from "./figures.ts";
import { districtCounted, isNumbered, isPostal, LEVELS, placesOf } from "./places.ts";
import type { Dispatch, Figures, Place, Region, Statement } from "./statements.ts";

/** What is known of an election's areas before any count is read. */
export interface Layout {
  /** One municipality or island counts all the votes. */
  isLocal: boolean;
  /** None if the election is not divided, undefined if nothing tells. */
  districts: readonly Region[] | undefined;
  municipalities: readonly (Region & { district: string })[];
  /** The name of the file that gives the municipalities. */
  definedIn?: string;
  /** The votes of the national postal station are in no district's count (O 21). */
  isPostalApart: boolean;
}

/** What one file states about one area. */
export interface Account {
  count: Dispatch;
  node: Node;
  /** Absent where it is the total of the count. */
  part?: Statement;
  stated: Figures;
  /** As stated, or as a corrigendum has made them. */
  figures: Figures;
  /** In a corrigendum: what the versions before it said of this area. */
  former: Figures[];
}

export interface Node extends Place {
  parent?: Node;
  parts: Node[];
  /** The highest file first. */
  accounts: Account[];
  /** The definition or the law has this area. */
  isDefined: boolean;
  /** A count has listed its parts. */
  isListed: boolean;
  /** The area whose id it repeats within one count. */
  twin?: Node;
  /** Those that count. Absent where no file states or implies them. */
  figures?: Figures;
}

export interface Tree {
  root: Node;
  layout: Layout;
  counts: Map<Dispatch, { total?: Account; parts: Account[] }>;
  /** By corrigendum, the versions before it. */
  replaced: ReadonlyMap<Dispatch, readonly Dispatch[]>;
}

function newNode(place: Place, parent?: Node): Node {
  const node: Node = { ...place, parent, parts: [], accounts: [], isDefined: false, isListed: false };
  parent?.parts.push(node);
  return node;
}

/** The municipalities that the counts are about, or name as a part. */
function municipalitiesIn(counts: readonly Dispatch[]): Region[] {
  return counts.flatMap(({ level, authority, parts }) =>
    level === "municipality" || level === "station"
      ? [authority]
      : parts.map((part) => placesOf(part, level)[0]).filter((place) => place.level === "municipality"),
  );
}

/** Finds each area once. A level that the election does not have is the whole itself. */
class Areas {
  readonly root: Node;
  readonly #layout: Layout;
  readonly #nodes: Map<string, Node> = new Map();
  readonly #districtOf: Map<string, string>;

  constructor(layout: Layout, whole: Place) {
    this.#layout = layout;
    this.#districtOf = new Map(layout.municipalities.map(({ id, district }) => [id, district]));
    this.root = newNode(whole);
  }

  district({ id, name }: Region): Node {
    if (this.#layout.districts?.length === 0 || !isNumbered({ id, name })) return this.root;
    return this.#find(`district ${id}`, { level: "district", id, name }, () => this.root);
  }

  /** It lies where a count lists it, or else where the definition has it, or else where its own count says. */
  municipality(region: Region, listedIn: Node | undefined, stated?: Region): Node {
    if (this.root.level === "municipality") return this.root;
    const { id, name } = region;
    return this.#find(`municipality ${id}`, { level: "municipality", id, name }, () => {
      if (listedIn) return listedIn;
      if (this.#layout.isPostalApart && isPostal(region) && !this.root.isListed) return this.root;
      return this.district({ id: this.#districtOf.get(id) ?? stated?.id ?? "", name: "" });
    });
  }

  station({ id, name }: Region, parent: Node): Node {
    const place: Place = { level: "station", id: `${parent.id}::${id}`, name };
    return this.#find(`${parent.level} ${place.id}`, place, () => parent);
  }

  #find(key: string, place: Place, parent: () => Node): Node {
    const node = this.#nodes.get(key) ?? newNode(place, parent());
    node.name ||= place.name;
    this.#nodes.set(key, node);
    return node;
  }
}

function areaCounted(areas: Areas, count: Dispatch): Node {
  if (count.level === "whole") return areas.root;
  if (count.level !== "district") return areas.municipality(count.authority, undefined, count.contest);
  return count.contest.id === "geen" ? areas.root : areas.district(districtCounted(count));
}

function areasListed(areas: Areas, { level, parts }: Dispatch, own: Node): Node[] {
  const places = parts.map((part) => placesOf(part, level));
  const skipsDistricts = level === "whole" && !places.some(([place]) => place.level === "district");
  const seen = new Set<Node>();
  return places.map(([place, above]) => {
    let node: Node;
    if (place.level === "district") node = areas.district(place);
    else if (place.level === "municipality") node = areas.municipality(place, skipsDistricts ? undefined : own, above);
    else {
      const skipsMunicipality = own.level !== "municipality" && above?.level === "municipality";
      node = areas.station(place, skipsMunicipality ? areas.municipality(above, undefined, own) : own);
    }
    if (seen.has(node) && node !== own) {
      node = Object.assign(newNode({ ...place, id: node.id }, node.parent), { twin: node });
    }
    seen.add(node);
    return node;
  });
}

/** Hangs every statement at its area. Nothing is compared yet, and no area has its `figures`. */
export function treeOf(counts: readonly Dispatch[], replaced: Tree["replaced"], layout: Layout, whole: Region): Tree {
  const municipalities = municipalitiesIn(counts);
  const isOne = layout.isLocal && new Set(municipalities.map(({ id }) => id)).size < 2;
  const areas = new Areas(
    layout,
    isOne ? { ...(municipalities[0] ?? whole), level: "municipality" } : { ...whole, level: "whole" },
  );
  for (const district of layout.districts ?? []) areas.district(district).isDefined = true;

  const tree: Tree = { root: areas.root, layout, counts: new Map(), replaced };
  for (const count of counts.toSorted((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level))) {
    const own = areaCounted(areas, count);
    const record = (node: Node, stated: Figures, part?: Statement): Account => {
      const former = (replaced.get(count) ?? []).flatMap(
        (version) => (part ? partIn(version, part)?.figures : version.total) ?? [],
      );
      const account = { count, node, part, stated, figures: stated, former };
      node.accounts.push(account);
      return account;
    };
    const total = count.total && record(own, count.total);
    const nodes = areasListed(areas, count, own);
    tree.counts.set(count, { total, parts: count.parts.map((part, i) => record(nodes[i] ?? own, part.figures, part)) });
    for (const node of total ? nodes : []) {
      for (let below = node; below !== own && below.parent; below = below.parent) below.parent.isListed = true;
    }
  }
  for (const municipality of layout.municipalities) {
    const node = areas.municipality(municipality, undefined);
    node.isDefined = true;
    if (node !== tree.root && municipality.name) node.name = municipality.name;
  }
  return tree;
}

/** The same part in another version of a count. */
export function partIn({ level, parts }: Dispatch, part: Statement): Statement | undefined {
  const idOf = (one: Statement): string => placesOf(one, level)[0].id;
  return parts.find(({ id }) => id === part.id) ?? parts.find((one) => idOf(one) === idOf(part));
}

/** The area and all below it, each before its parts. */
export function nodesIn(node: Node): Node[] {
  return [node, ...node.parts.flatMap(nodesIn)];
}

/** Whether a file states the figures of an area that this one lies in. */
export function hasTotalAbove({ parent }: Node): boolean {
  return parent !== undefined && (parent.accounts.length > 0 || hasTotalAbove(parent));
}

/** Only a count that lists the parts, or the definition, can tell that all of them are there. */
export function isComplete({ parts, isListed }: Node): boolean {
  const stated = parts.filter(({ figures }) => figures);
  if (isListed) return stated.length > 0;
  return parts.some(({ isDefined }) => isDefined) && stated.length === parts.length;
}

/** The figures of an area, or else those of as many of its parts as there are. */
export function figuresIn(node: Node): Figures[] {
  return node.figures ? [node.figures] : node.parts.flatMap(figuresIn);
}

/** The figures of the first account, or else the sum of the parts if all are there. The parts must have theirs. */
export function figuresOf(node: Node): Figures | undefined {
  const [first, ...others] = node.accounts.map(({ figures }) => figures);
  if (first) return completed(first, others);
  return isComplete(node) ? addUp(node.parts.flatMap(figuresIn)) : undefined;
}

/** The figures of an area if some statements are believed over the others, with the totals above them worked out again. */
export function figuresBelieving(node: Node, believed: ReadonlyMap<Node, Figures>): Figures | undefined {
  const own = believed.get(node);
  if (own) return own;
  const changed = node.parts.flatMap((part) => {
    const figures = figuresBelieving(part, believed);
    return figures && figures !== part.figures ? [{ part, figures }] : [];
  });
  if (changed.length === 0) return node.figures;
  const now = changed.map(({ figures }) => figures);
  const parts = new Set(changed.map(({ part }) => part));
  if (node.figures && !isComplete(node)) return addUp([node.figures, ...now], [...parts].flatMap(figuresIn));
  return addUp([...now, ...node.parts.filter((part) => !parts.has(part)).flatMap(figuresIn)]);
}
