import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { API_PREFIX, systemRoutes as routes } from '@cotes/contracts';
import { Controller, StreamableFile } from '@nestjs/common';
import type { Call } from '../http/call';
import { Handles } from '../http/handles';
import { RoutesService } from '../http/routes.service';
import { type OpenApiDocument, openApiOf } from './openapi';

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Cotes API</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${API_PREFIX}/docs/swagger-ui.css">
<main></main>
<script src="${API_PREFIX}/docs/swagger-ui-bundle.js"></script>
<script src="${API_PREFIX}/docs/start.js"></script>
</html>`;
const START = `SwaggerUIBundle({ url: '${API_PREFIX}/openapi.json', dom_id: 'main' });`;
const POLICY =
  "default-src 'self'; img-src data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'";

@Controller()
export class DocsController {
  private document?: OpenApiDocument;

  constructor(private readonly routes: RoutesService) {}

  @Handles(routes.openApi)
  openApi(): OpenApiDocument {
    return (this.document ??= openApiOf(this.routes.served));
  }

  @Handles(routes.docs)
  page({ reply }: Call<typeof routes.docs>): StreamableFile {
    reply.header('content-security-policy', POLICY);
    return new StreamableFile(Buffer.from(PAGE), { type: 'text/html; charset=utf-8' });
  }

  @Handles(routes.docsFile)
  file({ params: { file } }: Call<typeof routes.docsFile>): StreamableFile {
    const type = `text/${file.endsWith('.css') ? 'css' : 'javascript'}; charset=utf-8`;
    if (file === 'start.js') return new StreamableFile(Buffer.from(START), { type });
    return new StreamableFile(createReadStream(join(__dirname, 'swagger-ui', file)), { type });
  }
}
