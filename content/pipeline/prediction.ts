import type { Nodes } from 'mdast';
import type { MdxJsxFlowElement } from 'mdast-util-mdx';
import { z } from 'zod';
import type { Outcome } from '../../labs/checker/reports';
import type { PredictionOption } from '../model';
import { describeIssues, failureKind } from './code-block';
import type { Report } from './problems';

const claimSchema = z
  .strictObject({
    prints: z.string().optional(),
    includes: z.string().min(1).optional(),
    fails: failureKind.optional(),
    varies: z.literal(true).optional(),
  })
  .refine((claim) => Object.keys(claim).length > 0, 'Give one of prints, includes, fails and varies');

/** What an option says will happen, in a form that runs can confirm or refute. */
export type Claim = z.infer<typeof claimSchema>;

export interface OptionSource extends PredictionOption {
  readonly claim: Claim;
}

export function attributesOf(element: MdxJsxFlowElement): Record<string, unknown> {
  return Object.fromEntries(
    element.attributes.map((attribute) => [
      'name' in attribute ? attribute.name : '...',
      attribute.value ?? true,
    ]),
  );
}

function tickedText(node: Nodes): string {
  if (node.type === 'inlineCode') return `\`${node.value}\``;
  if ('children' in node) return node.children.map(tickedText).join('');
  return 'value' in node ? node.value : '';
}

function claimedLines(prints: string): string[] {
  return prints === '' ? [] : prints.split(' | ').map((line) => line.trim());
}

export function readOption(element: MdxJsxFlowElement, report: Report): OptionSource[] {
  const line = element.position?.start.line ?? 1;
  const parsed = claimSchema.safeParse(attributesOf(element));
  if (!parsed.success) {
    for (const issue of describeIssues(parsed.error)) report(line, `<Option>: ${issue}`);
    return [];
  }
  const claim = parsed.data;
  const label = tickedText(element).trim();
  if (!label && (!claim.prints || claim.fails)) report(line, 'This <Option> needs words between its tags.');
  return [{ claim, label, prints: claim.prints ? claimedLines(claim.prints) : null }];
}

function holdsFor({ prints, includes, fails }: Claim, { output, failure }: Outcome): boolean {
  const lines =
    output.trim() === ''
      ? []
      : output
          .trim()
          .split('\n')
          .map((line) => line.trim());
  return (
    failure?.kind === fails &&
    (prints === undefined || claimedLines(prints).join('\n') === lines.join('\n')) &&
    (includes === undefined || output.includes(includes))
  );
}

/** A claim holds when it is true of every schedule tried. */
export function claimHolds(claim: Claim, outcomes: readonly Outcome[]): boolean {
  return claim.varies ? outcomes.length > 1 : outcomes.every((outcome) => holdsFor(claim, outcome));
}
