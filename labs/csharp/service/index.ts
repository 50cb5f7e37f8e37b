import type { LanguageService } from '../../core/language-service';
import { analyze } from './analysis';
import { complete } from './completions';
import { describeAtCursor } from './hover';
import { signatureHelp } from './signature-help';

export const csharpLanguageService: LanguageService = {
  complete,
  hover(files, cursor) {
    const analysis = analyze(files, cursor);
    const code = analysis && describeAtCursor(analysis);
    return code ? { code } : null;
  },
  signatureHelp(files, cursor) {
    const analysis = analyze(files, cursor);
    return analysis && signatureHelp(analysis);
  },
};
