import clsx from 'clsx';
import { X } from 'lucide-react';
import { useEffect, useId, useRef, type ReactElement, type ReactNode } from 'react';
import { IconButton } from './button';

interface ModalProps {
  readonly title: string;
  readonly wide?: boolean;
  readonly onClose: () => void;
  readonly children: ReactNode;
}

/** Open for as long as it is rendered. The browser traps the focus, and gives it back on closing. */
export function Modal({ title, wide, onClose, children }: ModalProps): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      aria-labelledby={titleId}
      onClose={onClose}
      onClick={({ target }) => target === dialog.current && dialog.current.close()}
      className={clsx(
        'card m-auto w-[calc(100%-2rem)] overflow-y-auto font-sans text-sm text-ink shadow-xl backdrop:bg-[#000]/50',
        wide ? 'max-w-3xl' : 'max-w-lg',
      )}
    >
      <div className="space-y-3 p-5">
        <div className="flex items-start justify-between gap-3">
          <h2 id={titleId} className="min-w-0 font-serif text-2xl wrap-anywhere">
            {title}
          </h2>
          <IconButton
            icon={X}
            label="Close"
            className="-mt-1 -mr-2"
            onClick={() => dialog.current?.close()}
          />
        </div>
        {children}
      </div>
    </dialog>
  );
}
