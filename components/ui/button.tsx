import clsx from 'clsx';
import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';

const VARIANTS = {
  primary: 'border-accent bg-accent text-on-accent hover:border-ink hover:bg-ink hover:text-paper',
  secondary: 'border-line-strong/60 bg-surface text-ink hover:border-ink',
  quiet: 'border-transparent text-muted hover:bg-ink/6 hover:text-ink',
} as const;

export type ButtonVariant = keyof typeof VARIANTS;

const SHAPE =
  'inline-flex h-9 shrink-0 cursor-pointer items-center justify-center gap-1.5 rounded-lg border font-sans ' +
  'text-sm font-medium whitespace-nowrap transition-colors pointer-coarse:h-10 ' +
  'disabled:pointer-events-none disabled:opacity-45 aria-disabled:pointer-events-none aria-disabled:opacity-45 ' +
  'aria-expanded:bg-accent-soft aria-expanded:text-accent aria-pressed:bg-accent-soft aria-pressed:text-accent';

/** For a link that looks like a button. */
export function buttonClass(variant: ButtonVariant): string {
  return clsx(SHAPE, 'px-3', VARIANTS[variant]);
}

interface ButtonProps extends ComponentProps<'button'> {
  readonly variant?: ButtonVariant;
  readonly icon?: LucideIcon;
}

export function Button({
  variant = 'secondary',
  icon: Icon,
  className,
  children,
  ...rest
}: ButtonProps): ReactElement {
  return (
    <button type="button" className={clsx(buttonClass(variant), className)} {...rest}>
      {Icon && <Icon aria-hidden className="size-4" />}
      {children}
    </button>
  );
}

interface IconButtonProps extends Omit<ButtonProps, 'children'> {
  readonly icon: LucideIcon;
  readonly label: string;
}

export function IconButton({
  variant = 'quiet',
  icon: Icon,
  label,
  className,
  ...rest
}: IconButtonProps): ReactElement {
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      className={clsx(SHAPE, 'aspect-square', VARIANTS[variant], className)}
      {...rest}
    >
      <Icon aria-hidden className="size-4" />
    </button>
  );
}

/** A button that looks like a link, for an action inside a sentence or a notice. */
export function TextButton({ className, ...rest }: ComponentProps<'button'>): ReactElement {
  return <button type="button" className={clsx('link min-h-6 cursor-pointer', className)} {...rest} />;
}
