import { buildCatalog } from '../../src/catalog/build-catalog.js';
import { loadSettings } from '../../src/engine/settings.js';
import { memoryTree } from './engine.js';

export function catalogResult(files, options = {}, request = {}) {
  const tree = memoryTree(files);
  return buildCatalog({ tree, settings: loadSettings(tree, '', options), ...request });
}

export async function catalogOf(files, options, request) {
  const { catalog, skipped } = await catalogResult(files, options, request);
  expect(skipped).toEqual([]);
  return catalog;
}

/** A class `Shop.Orders` with a logger of each library, and these statements in one method. */
export function orders(statements, members = '') {
  return `using System;
using System.Collections.Generic;
using Microsoft.Extensions.Logging;
using Serilog;
namespace Shop;
record Order(int Id, string? City);
partial class Orders(ILogger<Orders> logger, Serilog.ILogger serilog, NLog.Logger nlog)
{
    ${members}
    void Run<T>(int id, Guid key, Order order, Exception error, LogLevel level, T item, object[] all, int? size)
    {
        ${statements}
    }
}
`;
}
