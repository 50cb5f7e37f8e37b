import { compileSync } from '@mdx-js/mdx';
import GithubSlugger from 'github-slugger';
import type { Code, Nodes, Root, RootContent } from 'mdast';
import type { MdxJsxFlowElement } from 'mdast-util-mdx';
import { toString } from 'mdast-util-to-string';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkSmartypants from 'remark-smartypants';
import { LAB_ANCHOR, RULE_ANCHOR } from '../addresses';
import type { Heading } from '../model';
import { readCodeBlock, type CodeBlock } from './code-block';
import { attributesOf, readOption, type OptionSource } from './prediction';
import type { Report } from './problems';

export interface PredictionSource {
  readonly line: number;
  readonly question: string;
  readonly block: CodeBlock;
  readonly options: readonly OptionSource[];
}

/** An MDX file taken apart. Nothing in it has been run yet. */
export interface MdxDocument {
  yaml: string | null;
  body: string;
  readonly headings: Heading[];
  readonly links: { readonly url: string; readonly line: number }[];
  /** The blocks that are not part of a prediction. */
  readonly examples: CodeBlock[];
  readonly predictions: PredictionSource[];
}

function lineOf(node: Nodes): number {
  return node.position?.start.line ?? 1;
}

function reference(name: string, index: number, children: MdxJsxFlowElement['children']): MdxJsxFlowElement {
  const attributes = [{ type: 'mdxJsxAttribute', name: 'index', value: String(index) } as const];
  return { type: 'mdxJsxFlowElement', name, attributes, children };
}

function isOption(node: Nodes): node is MdxJsxFlowElement {
  return node.type === 'mdxJsxFlowElement' && node.name === 'Option';
}

/** Fills in the document, and leaves numbered references in the tree where its code blocks were. */
function takeApart(tree: Root, name: string, document: MdxDocument, report: Report): void {
  const slugger = new GithubSlugger();
  for (const reserved of [LAB_ANCHOR, RULE_ANCHOR]) slugger.slug(reserved);
  let blocks = 0;
  const readBlock = (code: Code): CodeBlock | null => readCodeBlock(code, `${name}.${++blocks}`, report);

  function readPrediction(element: MdxJsxFlowElement): RootContent | void {
    const line = lineOf(element);
    const { question = 'What happens when this runs?', ...unknown } = attributesOf(element);
    const code = element.children.find((child) => child.type === 'code');
    const optionNodes = element.children.filter(isOption);
    const explanation = element.children.filter((child) => child !== code && !isOption(child));
    if (typeof question !== 'string' || Object.keys(unknown).length > 0) {
      return report(line, '<Predict> takes only question="...".');
    }
    if (!code || optionNodes.length < 2 || explanation.length === 0) {
      return report(line, '<Predict> holds a code block, two or more <Option>s and an explanation.');
    }
    const block = readBlock(code);
    const options = optionNodes.flatMap((option) => readOption(option, report));
    if (block) document.predictions.push({ line, question, block, options });
    return reference('Predict', document.predictions.length - 1, explanation);
  }

  function readElement(element: MdxJsxFlowElement): RootContent | void {
    switch (element.name) {
      case 'Predict':
        return readPrediction(element);
      case 'Lab':
        return void document.headings.push({ id: LAB_ANCHOR, depth: 2, text: 'Lab' });
      case 'Rule':
        return void document.headings.push({ id: RULE_ANCHOR, depth: 2, text: 'The rule' });
      case 'Myth':
        if (typeof attributesOf(element).claim !== 'string')
          report(lineOf(element), '<Myth> needs claim="...".');
        return;
      default:
        return report(lineOf(element), `<${element.name}> is not one of Predict, Lab, Rule and Myth.`);
    }
  }

  function read(node: Nodes): RootContent | void {
    switch (node.type) {
      case 'yaml':
        document.yaml = node.value;
        return;
      case 'heading': {
        if (node.depth < 2 || node.depth > 3) report(lineOf(node), 'Headings are ## or ###.');
        const text = toString(node);
        const id = slugger.slug(text);
        node.data = { ...node.data, ...{ hProperties: { id } } };
        return void document.headings.push({ id, depth: node.depth, text });
      }
      case 'link':
      case 'definition':
        return void document.links.push({ url: node.url, line: lineOf(node) });
      case 'code': {
        const block = readBlock(node);
        if (block && !block.options.run && (block.options.fails || block.options.racy)) {
          report(block.line, '"fails" and "racy" describe a run, so the block also needs "run".');
        }
        return block ? reference('Example', document.examples.push(block) - 1, []) : undefined;
      }
      case 'mdxJsxFlowElement':
        return readElement(node);
      case 'mdxJsxTextElement':
        return report(lineOf(node), `<${node.name}> goes on lines of its own, with blank lines around it.`);
      case 'mdxjsEsm':
      case 'mdxFlowExpression':
      case 'mdxTextExpression':
        return report(lineOf(node), 'Lessons hold no JavaScript. Put braces and imports inside backticks.');
    }
  }

  function rewrite(parent: { children: RootContent[] }): void {
    parent.children = parent.children.map((child) => {
      const replacement = read(child) ?? child;
      if ('children' in replacement) rewrite(replacement);
      return replacement;
    });
  }

  rewrite(tree);
}

/** `name` starts the ids of its code blocks. Returns null when the text is not valid MDX. */
export function readDocument(text: string, name: string, report: Report): MdxDocument | null {
  const document: MdxDocument = {
    yaml: null,
    body: '',
    headings: [],
    links: [],
    examples: [],
    predictions: [],
  };
  const collect = () => (tree: Root) => takeApart(tree, name, document, report);
  try {
    const remarkPlugins = [remarkFrontmatter, remarkGfm, remarkSmartypants, collect];
    document.body = String(compileSync(text, { outputFormat: 'function-body', remarkPlugins }));
    return document;
  } catch (error) {
    if (!(error instanceof Error && 'reason' in error)) throw error;
    report('line' in error && typeof error.line === 'number' ? error.line : 1, error.message);
    return null;
  }
}
