import type { ReactElement, ReactNode } from 'react';
import { ReleaseNotice } from '@/components/release/release-notice';
import { SiteSearch } from '@/components/search/site-search';
import { buttonClass } from '@/components/ui/button';
import { PLAYGROUND_PATH, PROGRESS_ANCHOR, WORKSHOP_PATH } from '@/content/addresses';
import { GUIDES } from '@/content/guides';
import { ThemeToggle } from './theme-toggle';
import { siteUrl } from './urls';

const NAVIGATION = [
  { label: 'Lessons', path: '/#courses' },
  { label: 'Symptoms', path: GUIDES.symptoms.path },
  { label: 'Playground', path: PLAYGROUND_PATH },
  { label: 'Workshop', path: WORKSHOP_PATH },
];

/** Work that stops on one lane and resumes on another. */
function Mark(): ReactElement {
  return (
    <svg aria-hidden viewBox="0 0 24 24" className="size-6.5">
      <rect width="24" height="24" rx="6" className="fill-accent" />
      <g fill="none" strokeLinecap="round" className="stroke-on-accent">
        <path d="M5.5 8h4M14.5 16h4" strokeWidth="3" />
        <path d="M9.5 8c4 0 1 8 5 8" strokeWidth="1.2" />
      </g>
    </svg>
  );
}

/** Links are plain anchors throughout the site: each page loads whole, so a tab never mixes two releases. */
export function SiteFrame({ children }: { readonly children: ReactNode }): ReactElement {
  return (
    <div className="flex min-h-dvh flex-col">
      <a
        href="#main"
        className="fixed top-2 left-2 z-50 rounded-lg bg-ink px-4 py-2 text-paper not-focus:sr-only print:hidden"
      >
        Skip to content
      </a>
      <header className="page-width flex min-h-16 flex-wrap items-center max-sm:pt-2 print:hidden">
        <a
          href={siteUrl('/')}
          className="mr-auto flex items-center gap-2 rounded font-serif text-[1.375rem] font-medium tracking-tight"
        >
          <Mark />
          <span className="pt-1">Awaitable</span>
        </a>
        <nav
          aria-label="Site"
          className="flex flex-wrap items-center max-sm:order-last max-sm:-ml-2 max-sm:w-full"
        >
          {NAVIGATION.map(({ label, path }) => (
            <a key={path} href={siteUrl(path)} className={`${buttonClass('quiet')} max-sm:px-2`}>
              {label}
            </a>
          ))}
        </nav>
        <div className="-mr-2 flex">
          <SiteSearch />
          <ThemeToggle />
        </div>
      </header>
      <main id="main" className="flex-1">
        {children}
      </main>
      <footer className="page-width mt-20 print:hidden">
        <nav aria-label="Guides" className="flex flex-wrap gap-x-6 gap-y-2 border-t pt-8 text-sm">
          {Object.values(GUIDES).map(({ path, title }) => (
            <a key={path} href={siteUrl(path)} className="link">
              {title}
            </a>
          ))}
        </nav>
        <p className="pt-4 pb-8 text-sm text-muted">
          Programs run in your browser, on models of .NET 10 and Node 24. There is no account, and your code
          stays with you.{' '}
          <a href={siteUrl(`/#${PROGRESS_ANCHOR}`)} className="link">
            Export your progress, or go offline
          </a>
          .
        </p>
      </footer>
      <ReleaseNotice />
    </div>
  );
}
