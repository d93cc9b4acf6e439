// A tree of widget classes, for programs that browse a widget set.

import type { XtObject } from '../xt/object.js';
import type { Resource } from '../xt/resource.js';
import type { ClassInfo, WidgetClass } from '../xt/widget-class.js';
import { XmuCopyISOLatin1Lowered } from './latin1.js';

export interface NamedResource extends Resource {
  readonly name: string;
}

/** Give the first two fields. The calls fill in the rest. */
export interface XmuWidgetNode {
  readonly label: string;
  readonly widget_class: WidgetClass;
  /** The nearest superclass that has a node. */
  superclass?: XmuWidgetNode | null;
  /** The first subclass. The others follow through `siblings`. */
  children?: XmuWidgetNode | null;
  siblings?: XmuWidgetNode | null;
  lowered_label?: string;
  lowered_classname?: string;
  have_resources?: boolean;
  resources?: NamedResource[];
  /** For each of `resources`, the class that it comes from. */
  resourcewn?: XmuWidgetNode[];
  constraints?: NamedResource[];
  constraintwn?: XmuWidgetNode[];
  data?: unknown;
}

/** Links the nodes into a tree, with each node's subclasses in the order of the array. */
export function XmuWnInitializeNodes(nodeArray: readonly XmuWidgetNode[], count = nodeArray.length): void {
  const nodes = nodeArray.slice(0, count);
  const byClass = new Map(nodes.map((node) => [node.widget_class.info, node]));
  const nearest = (info?: ClassInfo): XmuWidgetNode | null =>
    info ? (byClass.get(info) ?? nearest(info.superclass)) : null;
  for (const node of nodes) {
    const { info } = node.widget_class;
    node.lowered_label = XmuCopyISOLatin1Lowered(node.label);
    node.lowered_classname = XmuCopyISOLatin1Lowered(info.name);
    node.superclass = nearest(info.superclass);
    node.children = null;
    node.have_resources = false;
  }
  for (const node of nodes.toReversed()) {
    node.siblings = node.superclass?.children ?? null;
    if (node.superclass) node.superclass.children = node;
  }
}

/**
 * Lists a class's resources by name, each with the highest class up to `topNode` that has it.
 * Classes describe themselves here, so no instance is made under `toplevel`.
 */
export function XmuWnFetchResources(
  node: XmuWidgetNode,
  _toplevel: XtObject | null,
  topNode: XmuWidgetNode | null,
): void {
  if (node.have_resources) return;
  const lineage = [node];
  for (let level = node; level !== topNode && level.superclass; level = level.superclass)
    lineage.unshift(level.superclass);
  const fetch = (table: 'resources' | 'constraints'): [NamedResource[], XmuWidgetNode[]] => {
    const rows = [...node.widget_class.info[table]].map(([name, resource]) => ({ ...resource, name }));
    rows.sort((a, b) => (a.name < b.name ? -1 : 1));
    return [rows, rows.map(({ name }) => lineage.find((level) => level.widget_class.info[table].has(name)) ?? node)];
  };
  [node.resources, node.resourcewn] = fetch('resources');
  [node.constraints, node.constraintwn] = fetch('constraints');
  node.have_resources = true;
}

/** How many of a node's fetched resources, or constraint resources, come from `ownerNode`. */
export function XmuWnCountOwnedResources(node: XmuWidgetNode, ownerNode: XmuWidgetNode, constraints: boolean): number {
  return (constraints ? node.constraintwn : node.resourcewn)?.filter((owner) => owner === ownerNode).length ?? 0;
}

/** The node with this label or class name, in any letter case. */
export function XmuWnNameToNode(nodeList: readonly XmuWidgetNode[], count: number, name: string): XmuWidgetNode | null {
  const wanted = XmuCopyISOLatin1Lowered(name);
  return (
    nodeList.slice(0, count).find((node) => node.lowered_label === wanted || node.lowered_classname === wanted) ?? null
  );
}
