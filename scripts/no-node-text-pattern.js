// A lint rule. A node's text also holds its strings, comments and layout, so a pattern over it finds too much or too little.

const TAKES_TEXT = new Set(['test', 'exec']);
const SEARCHES = new Set(['match', 'matchAll', 'search', 'replace', 'replaceAll', 'split']);
const FINDS = new Set(['includes', 'startsWith', 'endsWith', 'indexOf', 'lastIndexOf']);
const REASON = /^\s*By text: \S+ \S+/;

export const noNodeTextPattern = {
  meta: {
    type: 'problem',
    messages: {
      pattern: "Ask the syntax, and not a pattern over a node's text. If you must, say why above: // By text: ...",
    },
  },
  create(context) {
    const { sourceCode } = context;
    const isSyntax = (node) =>
      sourceCode.parserServices.getTypeAtLocation(node).getNonNullableType().getSymbol()?.name === 'Syntax';

    /** `node.text`, `node?.text ?? ''`, or a variable that was given one of those. */
    function isNodeText(node) {
      switch (node?.type) {
        case 'MemberExpression':
          return node.property.name === 'text' && isSyntax(node.object);
        case 'ChainExpression':
          return isNodeText(node.expression);
        case 'LogicalExpression':
          return isNodeText(node.left) || isNodeText(node.right);
        case 'Identifier':
          return holdsNodeText(node);
        default:
          return false;
      }
    }

    function holdsNodeText(name) {
      const reference = sourceCode.getScope(name).references.find(({ identifier }) => identifier === name);
      const holder = reference?.resolved?.defs[0]?.name.parent;
      if (holder?.type === 'VariableDeclarator') return isNodeText(holder.init);
      return holder?.type === 'Property' && holder.key.name === 'text' && isSyntax(holder.parent);
    }

    function hasReason(node) {
      const isGiven = sourceCode.getCommentsBefore(node).some(({ value }) => REASON.test(value));
      return isGiven || (!/Statement$|Declaration$/.test(node.type) && hasReason(node.parent));
    }

    return {
      'CallExpression[callee.type="MemberExpression"]'(call) {
        const { object, property } = call.callee;
        const isSearch = SEARCHES.has(property.name) || FINDS.has(property.name);
        const text = TAKES_TEXT.has(property.name) ? call.arguments[0] : isSearch ? object : undefined;
        if (isNodeText(text) && !hasReason(call)) context.report({ node: call, messageId: 'pattern' });
      },
    };
  },
};
