'use client';

import { createContext, type ReactElement, type ReactNode } from 'react';
import type { LessonSummary } from '@/content/model';

/** What a lesson gives a presenter besides its lab. */
export interface Material {
  readonly title: string;
  readonly notes: LessonSummary['facilitator'];
  /** The lesson's predictions, unanswered. */
  readonly predictions: readonly ReactNode[];
}

/** Null outside a lesson. */
export const MaterialContext = createContext<Material | null>(null);

export function WithMaterial({
  material,
  children,
}: {
  readonly material: Material;
  readonly children: ReactNode;
}): ReactElement {
  return <MaterialContext value={material}>{children}</MaterialContext>;
}
