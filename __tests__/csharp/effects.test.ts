import { isStable } from '../../src/csharp/semantics/flow/effects.js';
import { onlyComputes } from '../../src/csharp/semantics/flow/purity.js';
import { shownEffectOf } from '../../src/csharp/semantics/flow/shown-effects.js';
import { probe } from '../support/semantics.js';

function probeIn(expression, members = '', statements = '') {
  const code = `using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text;
using System.Threading.Tasks;
class Shop
{
    int _sold;
    readonly int _limit = 9;
    readonly List<int> _prices = new();
    readonly Queue<int> _waiting = new();
    int Ticket => ++_sold;
    void Run(int count, string name, Unseen other, Func<int, bool> test, IEnumerable<int> lazy, Exception ex)
    {
        ${statements}
        Probe(${expression});
    }
    ${members}
}`;
  return probe({ 'Case.cs': code });
}

/** `pure` may run at another time, and `none` may stay an argument. The other two get a local. */
async function judge(...source) {
  const { node, semantics } = await probeIn(...source);
  const effect = shownEffectOf(node, semantics);
  if (onlyComputes(node, semantics)) return effect ? 'pure, yet with an effect' : 'pure';
  return effect ? (effect.isSeen ? 'seen' : 'possible') : 'none';
}

test.each([
  ['pure', 'int M() => _sold + 1;'],
  ['pure', 'int M() { var sum = 0; for (var i = 0; i < 3; i++) sum += i; return sum; }'],
  ['pure', 'int M(int start = 0) { start++; return start; }'],
  ['pure', 'string M() { var text = new StringBuilder(); text.Append(1).Append(2); return text.ToString(); }'],
  ['pure', 'int M() { List<int> all = []; all.Add(1); all[0] = 2; return all.Count; }'],
  ['pure', 'int M() => _sold > 0 ? 1 : throw new Unseen();'],
  ['seen', 'int M() => _sold++;'],
  ['seen', 'int M() => _sold = 1;'],
  ['seen', 'int M() => _prices[0] = 1;'],
  ['seen', 'int M() { ref var sold = ref _sold; return ++sold; }'],
  ['seen', 'int M() { var all = new List<int>(); all = _prices; all.Add(1); return 1; }'],
  ['seen', 'int M() { _prices.Clear(); return 1; }'],
  ['seen', 'int M() { Tell(); return 1; } void Tell() => Console.WriteLine();'],
  ['seen', 'async Task<int> M() => await Task.FromResult(1);'],
  ['seen', 'bool M() => int.TryParse("1", out _sold);'],
  ['none', 'bool M() => int.TryParse("1", out var number);'],
  ['none', 'bool M() => Find(out var price); bool Find(out int price) { price = 1; return true; }'],
  ['seen', 'int M() { var sum = 0; return Raise(ref sum); } int Raise(ref int sum) => ++sum;'],
  ['none', 'long M() => (long)Unsafe.AsPointer(ref _sold);'],
  ['seen', 'int M() => Interlocked.CompareExchange(ref _sold, 1, 0);'],
  ['none', 'string M() { using var writer = new StringWriter(); writer.Write(1); return writer.ToString(); }'],
  ['seen', 'int M() { using var writer = new StreamWriter("a"); writer.Write(1); return 1; }'],
  ['none', 'string M() { StringBuilder text = new(); _ = text.Append(1); return text.ToString(); }'],
  ['seen', 'int M() { _ = Unseen.Price(1); return 1; }'],
  ['none', 'Uri M() { var builder = new UriBuilder(); builder.Query = ""; return builder.Uri; }'],
  ['seen', 'Uri M(UriBuilder builder = null) { builder.Query = ""; return builder.Uri; }'],
  ['none', 'byte[] M() { var bytes = BitConverter.GetBytes(1); Array.Resize(ref bytes, 3); return bytes; }'],
  ['none', 'int[] M() { var copy = new int[1]; Array.Copy(_all, 0, copy, 0, 1); return copy; } int[] _all;'],
  ['seen', 'int[] M() { var copy = new int[1]; Array.Copy(copy, _all, 1); return copy; } int[] _all;'],
  ['none', 'int M() { int.TryParse("1", out var number); return number; }'],
  ['none', 'int M() => Ticket;'],
  ['none', 'int M() => Unseen.Price(_sold);'],
  ['none', 'string M() => new Unseen().Label;'],
  ['none', 'int M() { ArgumentNullException.ThrowIfNull(_prices); return 1; }'],
  ['possible', 'int M() => _waiting.Dequeue();'],
  ['possible', 'int M() => Unseen.LoadAsync().Result;'],
  ['none', 'int M() => _sold > 0 ? M() : 0;'],
  ['seen', 'int M() => A(); int A() => B(); int B() => C(); int C() => _sold++;'],
  ['none', 'virtual int M() => 1;'],
  ['seen', 'virtual int M() => 1; class BusyShop : Shop { override int M() => _sold++; }'],
  ['possible', 'abstract int M();'],
  ['possible', 'extern int M();'],
])('a method of the repository is %s: %s', async (expected, members) => {
  expect(await judge('M()', members)).toBe(expected);
});

test.each([
  ['none', 'class PriceList : IPriceList { public int Total() => 1; }'],
  ['seen', 'class PriceList : IPriceList { int _asked; public int Total() => ++_asked; }'],
  ['possible', 'class PriceList { public int Total() => 1; }'],
])('a method of an interface is %s with %s', async (expected, implementation) => {
  const members = `IPriceList _list; interface IPriceList { int Total(); } ${implementation}`;

  expect(await judge('_list.Total()', members)).toBe(expected);
});

test.each([
  ['pure', 'name.Trim()'],
  ['pure', '_prices.Count(price => price > 1)'],
  ['pure', 'other.ToString()'],
  ['none', 'lazy.Count()'],
  ['none', 'File.Exists(name)'],
  ['none', 'other.Items.Select(item => item.Id).Count()'],
  ['none', '_prices.Count(IsHigh)', 'bool IsHigh(int price) => price > 1;'],
  ['none', 'Twice()', '', 'int Twice() => count * 2;'],
  ['seen', 'Raise()', '', 'int Raise() => ++count;'],
  ['seen', '_prices.Count(IsNew)', 'bool IsNew(int price) => price > _sold++;'],
  ['seen', 'int.TryParse(name, out count)'],
  ['seen', 'count++'],
  ['possible', '_prices.Count(test)'],
  ['possible', 'test(count)'],
  ['possible', 'other.GetTotal()'],
  ['possible', 'Path.GetTempFileName()'],
  ['possible', 'lazy.AsQueryable().Count()'],
  ['possible', 'new Shop()'],
])('an expression is %s: %s', async (expected, ...source) => {
  expect(await judge(...source)).toBe(expected);
});

test.each([
  [true, 'count'],
  [true, 'count + 1'],
  [true, '_limit'],
  [true, 'name.Length'],
  [true, 'Path.GetFileName(name)'],
  [true, 'ex.Message'],
  [false, 'count', '', 'Action raise = () => count++;'],
  [false, 'count', '', 'ref var alias = ref count;'],
  [false, '_sold'],
  [false, '_sold + 1'],
  [false, 'Ticket'],
  [false, '_prices.Count'],
  [false, 'other.Name'],
  [false, 'Twice(count)', 'static int Twice(int number) => number * 2;'],
  [false, '_next._limit', 'Shop _next;'],
])('stable is %s for %s', async (expected, ...source) => {
  const { node, semantics } = await probeIn(...source);

  expect(isStable(node, semantics)).toBe(expected);
});
