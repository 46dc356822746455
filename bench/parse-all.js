// The baseline: native tree-sitter parses every C# file of a folder, and does nothing with the trees.
import fs from 'node:fs';
import path from 'node:path';
import Parser from 'tree-sitter';
import CSharp from 'tree-sitter-c-sharp';

const parser = new Parser();
parser.setLanguage(CSharp);

function parseFolder(folder) {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory() && !/^(?:\.git|bin|obj|node_modules)$/.test(entry.name)) parseFolder(file);
    if (entry.isFile() && entry.name.endsWith('.cs')) parser.parse(fs.readFileSync(file, 'utf8'));
  }
}

parseFolder(process.argv[2]);
