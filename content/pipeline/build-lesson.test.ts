import { expect, test } from 'vitest';
import { compileCSharp } from '../../labs/csharp/compile';
import { createEngine } from '../../labs/hosts/engine';
import { COURSES } from '../courses';
import { buildLesson } from './build-lesson';
import { checkCrossReferences } from './cross-references';
import { Problems } from './problems';
import { readLesson } from './sources';

const engine = createEngine({ csharp: { compile: compileCSharp } });

const SOUND = `---
title: A lesson
description: About something.
section: continuations
order: 1
minutes: 10
symptoms: [slow]
apis: [await]
facilitator: { timing: Short., ask: [Why?], wrongTurns: [None.] }
---

See [below](#the-idea).

<Predict>

~~~csharp
Console.WriteLine(1);
Console.WriteLine(2);
~~~

<Option prints="2 | 1" />
<Option prints="1 | 2" />
<Option fails="deadlock">It hangs</Option>

In order.

</Predict>

## The idea

~~~csharp run
// @hide
int six = 6;
// @show
Console.WriteLine(six * 7); // @mark
~~~

<Lab />

<Rule>

Think.

</Rule>
`;

function build(text: string, slug = 'continuation-inlining') {
  const problems = new Problems();
  const source = readLesson({ slug, course: COURSES.csharp, file: 'lesson.mdx', text }, problems);
  if (source) checkCrossReferences(source, [source], problems.in(source.file));
  const lesson = source && buildLesson(source, engine, problems.in(source.file));
  return { lesson, problems: problems.messages };
}

test('the engine supplies the output and the right answer', () => {
  const { lesson, problems } = build(SOUND);
  expect(problems).toEqual([]);
  expect(lesson.predictions[0].answer).toBe(1);
  const [{ job, lines, outcomes }] = lesson.examples;
  expect(job.files[0].text).toBe('int six = 6;\nConsole.WriteLine(six * 7);\n');
  expect(lines).toMatchObject([
    { hidden: true, marked: false, tokens: expect.arrayContaining([['int', 'keyword']]) },
    { hidden: false, marked: true },
  ]);
  expect(outcomes).toMatchObject([{ output: '42\n', failure: null }]);
});

const RACE = 'Task.Run(() => Console.Write("a"));';

test.each([
  ['a misspelt field', 'minutes: 10', 'minutes: 10\nheadlin: true', /:1: Front matter: .*headlin/],
  ['an unknown symptom', '[slow]', '[sluggish]', /:1: Front matter: symptoms/],
  ['another course’s section', 'continuations', 'promises', /:1: Front matter: section/],
  ['broken YAML', 'A lesson', 'A: lesson', /:2: Front matter/],
  ['a missing prerequisite', 'order: 1', 'order: 1\nprerequisites: [gone]', /no other lesson called gone/],
  ['a missing counterpart', 'order: 1', 'order: 1\ncounterpart: gone', /no lesson called gone/],
  ['a dead anchor', '#the-idea', '#an-idea', /:12: Dead link: .* has no #an-idea/],
  ['a dead page', '#the-idea', '/learn/gone/', /:12: Dead link: there is no page/],
  ['a generic type in prose', 'See', 'Task<T>', /:12: /],
  ['an expression in prose', 'See', '{count}', /:12: Lessons hold no JavaScript/],
  ['no right option', '"1 | 2"', '"1"', /:14: Exactly one option must be right, but 0/],
  ['two right options', 'prints="2 | 1" />', 'includes="1">One</Option>', /:14: .* but 2/],
  ['an error in hidden code', '= 6;', '= "6";', /:33: CS0029/],
  ['an unstated failure', 'six * 7', '7 / (six - 6)', /:31: This block fails/],
  ['a failure that does not happen', 'csharp run', 'csharp run fails=hang', /:31: .*marked fails=hang/],
  ['an unstated race', '= 6;', `= 6; _ = ${RACE}`, /:31: The outcome depends on the schedule/],
  ['typed-in output', 'csharp run', 'text', /:31: A code block is a whole program/],
  ['an unknown option', 'csharp run', 'csharp run fast', /:31: Code block options: .*fast/],
  ['a failure that is never run', 'csharp run', 'csharp fails=hang', /:31: .*also needs "run"/],
  ['no lab', '<Lab />', '', /exactly one <Lab/],
])('reports %s with its file', (_, before, after, message) => {
  const [first] = build(SOUND.replace(before, after)).problems;
  expect(first).toMatch(/^lesson\.mdx:/);
  expect(first).toMatch(message);
});

test('reports a lesson with no exercise folder', () => {
  expect(build(SOUND, 'no-such-lab').problems).toEqual([expect.stringContaining('The lab is missing')]);
});
