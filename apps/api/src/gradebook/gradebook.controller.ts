import { Readable } from 'node:stream';
import { gradebookRoutes as routes, XLSX_TYPE } from '@cotes/contracts';
import { Controller, StreamableFile } from '@nestjs/common';
import type { Call, Reply } from '../http/call';
import { Handles } from '../http/handles';
import { csvOf } from './csv';
import { GradebookService } from './gradebook.service';
import { linesOf } from './layouts';
import { xlsxOf } from './xlsx';

/** A slow reader pauses the queries, and a failure breaks off the download in plain view. */
function download(chunks: AsyncIterable<unknown>, type: string, name: string): StreamableFile {
  const disposition = `attachment; filename="${name}"`;
  return new StreamableFile(Readable.from(chunks, { objectMode: false }), { type, disposition });
}

@Controller()
export class GradebookController {
  constructor(private readonly gradebook: GradebookService) {}

  @Handles(routes.read)
  read(call: Call<typeof routes.read>): Reply<typeof routes.read> {
    return this.gradebook.page(call);
  }

  @Handles(routes.csv)
  async csv(call: Call<typeof routes.csv>): Reply<typeof routes.csv> {
    const { layout } = call.query;
    const isOwn = layout === 'cotes';
    const chunks = csvOf(linesOf(await this.gradebook.sheet(call), layout), isOwn);
    const name = `${call.params.course}-${isOwn ? 'gradebook' : layout}.csv`;
    return download(chunks, 'text/csv; charset=utf-8', name);
  }

  @Handles(routes.xlsx)
  async xlsx(call: Call<typeof routes.xlsx>): Reply<typeof routes.xlsx> {
    const chunks = xlsxOf(linesOf(await this.gradebook.sheet(call), 'cotes'));
    return download(chunks, XLSX_TYPE, `${call.params.course}-gradebook.xlsx`);
  }
}
