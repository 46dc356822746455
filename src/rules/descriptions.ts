import type { RuleName } from '../source/finding.js';

export interface RuleDescription {
  /** What to do, as a heading. */
  readonly title: string;
  /** Why it is worth doing. */
  readonly why: string;
  readonly isOnByDefault: boolean;
}

export const RULE_DESCRIPTIONS: Readonly<Record<RuleName, RuleDescription>> = {
  'message-template': {
    title: 'Use a message template',
    why: 'A template keeps each value as a field and groups all events of one kind, where a built string is only text.',
    isOnByDefault: true,
  },
  'handler-scope': {
    title: "Open a logging scope with the command's ids",
    why: 'A scope puts the ids on every event that the handler causes, so one command can be followed through the logs.',
    isOnByDefault: false,
  },
  'serilog-file-sink': {
    title: 'Write this log file as JSON',
    why: 'A text file flattens each event, where JSON keeps its properties for the log shipper.',
    isOnByDefault: true,
  },
  'exception-argument': {
    title: 'Pass the exception first',
    why: "Only an exception before the message reaches the event's exception field, with its type and stack trace.",
    isOnByDefault: false,
  },
  'template-arguments': {
    title: 'Make the template and its arguments agree',
    why: 'A template that does not match its arguments loses values, mislabels them, or throws when it is logged.',
    isOnByDefault: false,
  },
  'property-names': {
    title: 'Spell the property name one way',
    why: 'A query for one spelling misses the events that use another.',
    isOnByDefault: false,
  },
  'sensitive-data': {
    title: 'Keep sensitive data out of the log',
    why: 'Logs are kept longer, and read by more people, than the data that they quote.',
    isOnByDefault: false,
  },
  'undisposed-scope': {
    title: 'Dispose the logging scope',
    why: 'A scope that is never closed puts its properties on later events that have nothing to do with it.',
    isOnByDefault: false,
  },
};
