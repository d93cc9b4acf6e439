/** A scene as its JSON file holds it. */
export interface SceneData {
  kit?: string;
  screen?: { width: number; height: number; depth?: number };
  application?: { name?: string; class?: string };
  resources?: string;
  resourceFiles?: string[];
  root: WidgetData;
  steps?: StepData[];
}

export interface WidgetData {
  class: string;
  name: string;
  children?: WidgetData[];
  popups?: WidgetData[];
  [resource: string]: unknown;
}

export type StepData = Record<string, unknown>;
