'use client';

import { SunMoon } from 'lucide-react';
import type { ReactElement } from 'react';
import { IconButton } from '@/components/ui/button';
import { THEME_KEY } from './theme';

function switchTheme(): void {
  const { dataset } = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  const next = (dataset.theme || system) === 'dark' ? 'light' : 'dark';
  // Choosing the system's own theme goes back to following the system.
  dataset.theme = next === system ? '' : next;
  try {
    localStorage.setItem(THEME_KEY, dataset.theme);
  } catch {
    // With storage blocked, the choice lasts for this page only.
  }
}

export function ThemeToggle(): ReactElement {
  return <IconButton icon={SunMoon} label="Switch between light and dark" onClick={switchTheme} />;
}
