import { readFileSync } from 'node:fs';
import { ImageResponse } from 'next/og';
import type { ReactElement } from 'react';
import { COURSES } from '@/content/courses';
import type { LessonSummary } from '@/content/model';
import { PREVIEW_SIZE } from './preview';

/** The light theme's colours. An image has no style sheet to take them from. */
const [PAPER, INK, MUTED, LINE, ACCENT, BAD] = [
  '#faf8f3',
  '#1d2026',
  '#5b5e66',
  '#e2ddd1',
  '#2349b8',
  '#b3261e',
];

/** The renderer reads neither variable fonts nor WOFF2, so this is a fixed cut of the site's serif. */
const FONT_FILE = 'node_modules/@fontsource/newsreader/files/newsreader-latin-400-normal.woff';

function Lanes(): ReactElement {
  return (
    <svg width="1040" height="90" viewBox="0 0 1040 90" fill="none" strokeLinecap="round">
      <path d="M0 15h1040M0 75h1040" stroke={LINE} strokeWidth="2" />
      <path d="M12 15h270M400 75h250" stroke={ACCENT} strokeWidth="22" />
      <path d="M282 15c80 0 38 60 118 60M650 75c80 0 38-60 118-60" stroke={ACCENT} strokeWidth="3" />
      <path d="M768 15h260" stroke={BAD} strokeWidth="22" />
    </svg>
  );
}

export function previewImage(lesson: LessonSummary | undefined): Response {
  const title = lesson?.title ?? 'See what your async code really does.';
  const about = lesson ? `${COURSES[lesson.course].title} · ${lesson.minutes} minutes` : 'C# and TypeScript';
  return new ImageResponse(
    <div
      tw="flex h-full w-full flex-col justify-between px-20 py-16"
      style={{ background: PAPER, color: INK }}
    >
      <div tw="flex justify-between text-4xl">
        <span style={{ color: ACCENT }}>Awaitable</span>
        <span style={{ color: MUTED }}>{about}</span>
      </div>
      <div style={{ fontSize: 88, lineHeight: 1.05, letterSpacing: -2 }}>{title}</div>
      <Lanes />
    </div>,
    { ...PREVIEW_SIZE, fonts: [{ name: 'Newsreader', data: readFileSync(FONT_FILE) }] },
  );
}
