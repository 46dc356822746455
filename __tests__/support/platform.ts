/** For what Windows cannot do without privileges, or at all: links, modes, shell scripts. */
export const testOnPosix = process.platform === 'win32' ? test.skip : test;
