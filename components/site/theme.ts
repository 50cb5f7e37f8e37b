/** A bare word rather than a versioned record, because it is read before any of the site's script has loaded. */
export const THEME_KEY = 'awaitable-theme';

/** Inlined in the head, so that the page is never painted in the wrong theme. */
export const RESTORE_THEME = `try{document.documentElement.dataset.theme=localStorage.getItem('${THEME_KEY}')??''}catch{}`;
