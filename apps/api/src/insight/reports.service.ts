import type { Language, Report } from '@cotes/contracts';
import { type FullReport, presentReport } from '@cotes/grading';
import { Database } from '@cotes/storage';
import { Injectable } from '@nestjs/common';

/** Statistics keep a diagnosis's code alone. Its wording comes from a submission that got it. */
@Injectable()
export class ReportsService {
  constructor(private readonly database: Database) {}

  async of(submissionIds: string[], language: Language): Promise<Map<string, Report>> {
    const rows = await this.database.rows<{ id: string; report: FullReport }>`
      SELECT submissions.id, report FROM submissions JOIN gradings ON gradings.id = "gradingId"
      WHERE submissions.id = ANY (${submissionIds})`;
    return new Map(
      rows.map(({ id, report }) => [id, presentReport(report, { level: 'full', language })]),
    );
  }
}
