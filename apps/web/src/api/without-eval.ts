// Zod tries `new Function` unless told not to, and the content security policy would report that.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } });
