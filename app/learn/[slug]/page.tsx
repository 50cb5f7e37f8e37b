import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactElement } from 'react';
import { LessonPage } from '@/components/lesson/lesson-page';
import { linkPreview } from '@/components/site/preview';
import { readSiteContent } from '@/content/built';
import type { Lesson } from '@/content/model';

interface Props {
  readonly params: Promise<{ slug: string }>;
}

async function findLesson({ params }: Props, lessons: readonly Lesson[]): Promise<Lesson> {
  const { slug } = await params;
  return lessons.find((lesson) => lesson.slug === slug) ?? notFound();
}

export function generateStaticParams(): { slug: string }[] {
  return readSiteContent().lessons.map(({ slug }) => ({ slug }));
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  const { slug, title, description, apis } = await findLesson(props, readSiteContent().lessons);
  return { title, description, keywords: apis, openGraph: linkPreview(slug, title) };
}

export default async function Page(props: Props): Promise<ReactElement> {
  const { lessons } = readSiteContent();
  return <LessonPage lesson={await findLesson(props, lessons)} lessons={lessons} />;
}
