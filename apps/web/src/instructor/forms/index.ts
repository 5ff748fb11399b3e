export { ActionDialog } from './action-dialog';
export { ChoiceList } from './choice-list';
export { errorsOf, FormFailure, useFieldErrors } from './failures';
export { LeaveGuard } from './leave-guard';
export { TitleAndSlug } from './title-and-slug';
