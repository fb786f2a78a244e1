export const FORMAT_NAMES = ['csv', 'xlsx', 'sarif', 'log', 'html', 'gedcom'] as const;

export type FormatName = (typeof FORMAT_NAMES)[number];

export const TODO_STYLES = ['todo-desc', 'todo', 'event-note', 'event-cause', 'none'] as const;

export type TodoStyle = (typeof TODO_STYLES)[number];

export const TODO_GROUPS = ['delays', 'dates', 'events'] as const;

export type TodoGroup = (typeof TODO_GROUPS)[number];
