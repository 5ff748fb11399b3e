export { Cases } from './cases';
export { Measures } from './measures';
export { Pictures } from './pictures';
export { Diagnoses, PartReportView, ReportView } from './report-view';
export { StatusBadge } from './status-badge';
