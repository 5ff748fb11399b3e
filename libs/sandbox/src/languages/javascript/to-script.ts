import { transform } from 'sucrase';
import type { Fault } from '../../job';
import type { Request } from './thread';

/** Strips types and turns a module into a script, leaving every statement on its own line. */
export function toScript({ language, source }: Request): string | Fault {
  const typed = language === 'typescript';
  if (!typed && !/\b(import|export)\b/.test(source)) return source;
  try {
    const { code } = transform(source, {
      transforms: typed ? ['typescript', 'imports'] : ['imports'],
      disableESTransforms: true,
    });
    // Modules test import.meta to guard their own test code; in a script it would not compile.
    return code.replace(/^"use strict";/, '').replace(/\bimport\.meta\b/g, 'module.meta');
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    return {
      kind: 'compile',
      message: `SyntaxError: ${message.replace(/ \(\d+:\d+\)$/, '')}`,
      line: loc?.line,
    };
  }
}
