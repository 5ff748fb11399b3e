export * from './remembered';
export * from './store';
export * from './use-debounced';
export * from './use-now';
