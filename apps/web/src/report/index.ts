export { Cases } from './cases';
export { Pictures } from './pictures';
export { Diagnoses, Expected, PartReportView, ReportView } from './report-view';
export { LOOKS, StatusBadge, useStatusNames } from './status-badge';
