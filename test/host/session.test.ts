import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import type { CallName, Calls, HostEvent } from '../../host/api.ts';
import { Host } from '../../host/host.ts';
import { errorOf } from '../../host/reply.ts';
import type { Desktop } from '../../host/shell.ts';
import { WORKER } from '../support/build.ts';
import { endlessStudy, projectFile, strutStage } from '../support/projects.ts';
import { scratchFolder } from '../support/scratch.ts';

function makeHost(stateFolder = scratchFolder()): Host {
  const host = new Host({ stateFolder, threads: 1, workerFile: WORKER });
  onTestFinished(() => host.close());
  return host;
}

/** A desktop whose user picks `path` in every dialog. */
function picking(path: string | null) {
  return {
    askOpenPath: async () => path,
    askSavePath: vi.fn(async (_name: string) => path),
    fileUsed: () => {},
    showState: () => {},
    close: () => {},
  };
}

function openWindow(host: Host, file: string | null, desktop: Desktop | null = null) {
  const events: HostEvent[] = [];
  const session = host.startSession({ file, desktop, emit: (event) => events.push(event) });
  async function call<Name extends CallName>(name: Name, input: Calls[Name]['input']) {
    const reply = await session.call(name, input);
    if (!reply.ok) throw errorOf(reply);
    return reply.output as Calls[Name]['output'];
  }
  return {
    session,
    events,
    call,
    welcome: () => call('welcome', null),
    save: (handle: string | null, text: string, overwrite = false) =>
      call('save', { handle, name: 'stage', text, overwrite }),
    keep: (id: string, handle: string | null = null) =>
      call('keepDraft', { id, name: 'Stage', text: 'unsaved', handle }),
  };
}

async function openFile(host: Host, file: string) {
  const window = openWindow(host, file);
  return { ...window, handle: (await window.welcome()).file!.handle };
}

describe('files', () => {
  it('saves again and again to the file that it opened', async () => {
    const file = projectFile('first');
    const { save, handle } = await openFile(makeHost(), file);
    const results = await Promise.all([save(handle, 'second'), save(handle, 'third')]);
    expect(results.map(({ status }) => status)).toEqual(['saved', 'saved']);
    expect(readFileSync(file, 'utf8')).toBe('third');
  });

  it('overwrites a change on disk only when told to', async () => {
    const file = projectFile('first');
    const { save, handle } = await openFile(makeHost(), file);
    writeFileSync(file, 'other');
    expect(await save(handle, 'mine')).toEqual({ status: 'changed-on-disk' });
    expect(readFileSync(file, 'utf8')).toBe('other');
    await save(handle, 'mine', true);
    expect(readFileSync(file, 'utf8')).toBe('mine');
  });

  it("counts one window's save as a change on disk for another", async () => {
    const [host, file] = [makeHost(), projectFile('first')];
    const [one, two] = [await openFile(host, file), await openFile(host, file)];
    await one.save(one.handle, 'one');
    expect(await two.save(two.handle, 'two')).toEqual({ status: 'changed-on-disk' });
  });

  it('says why a save failed', async () => {
    const file = projectFile('first');
    const { save, handle } = await openFile(makeHost(), file);
    rmSync(dirname(file), { recursive: true });
    await expect(save(handle, 'mine')).rejects.toThrow('there is no such file or folder');
  });

  it('still welcomes a window whose file has gone, with a notice', async () => {
    const { welcome, events } = openWindow(makeHost(), join(scratchFolder(), 'gone.isotrope'));
    expect((await welcome()).file).toBeNull();
    expect(events).toEqual([{ type: 'notice', message: expect.stringContaining('gone.isotrope') }]);
  });

  it('lets a browser reach no file but the one that it was given', async () => {
    const [host, other] = [makeHost(), projectFile('private')];
    await openWindow(host, other, picking(null)).welcome();
    const { call, save, welcome } = openWindow(host, null);
    expect((await welcome()).recent).toEqual([]);
    await expect(call('open', { handle: other })).rejects.toThrow('no longer open');
    await expect(save(other, 'mine', true)).rejects.toThrow('no longer open');
    await expect(save(null, 'mine')).rejects.toThrow('cannot choose files');
    expect(readFileSync(other, 'utf8')).toBe('private');
  });

  it('lists recent files across launches, newest first, without those that have gone', async () => {
    const state = scratchFolder();
    const files = ['a', 'b', 'c'].map((name) => projectFile(name, `${name}.isotrope`));
    const host = makeHost(state);
    for (const file of [...files, files[0]]) {
      await openWindow(host, null, picking(file)).call('open', { handle: null });
    }
    rmSync(files[1]);
    const { welcome, call } = openWindow(makeHost(state), null, picking(null));
    const { recent } = await welcome();
    expect(recent.map(({ name }) => name)).toEqual(['a.isotrope', 'c.isotrope']);
    expect(await call('open', { handle: recent[1].handle })).toMatchObject({ text: 'c' });
  });

  it('writes an export where the user says, under a suggestion that holds no path', async () => {
    const out = join(scratchFolder(), 'chart.png');
    const desktop = picking(out);
    const input = { name: '../../chart.png', content: 'AP8=', encoding: 'base64' as const };
    await openWindow(makeHost(), null, desktop).call('saveExport', input);
    expect(desktop.askSavePath).toHaveBeenCalledWith('chart.png');
    expect([...readFileSync(out)]).toEqual([0, 255]);
  });
});

describe('drafts', () => {
  it('offers a draft only once its window has gone', async () => {
    const host = makeHost();
    const first = openWindow(host, null);
    await first.keep('one');
    const second = openWindow(host, null);
    await second.call('dropDraft', { id: 'one' });
    expect((await second.welcome()).drafts).toEqual([]);
    await host.endSession(first.session);
    expect((await second.welcome()).drafts).toMatchObject([{ id: 'one', text: 'unsaved' }]);
    await second.call('dropDraft', { id: 'one' });
    expect((await second.welcome()).drafts).toEqual([]);
  });

  it('notices a change made to the file between the crash and the recovery', async () => {
    const [state, file] = [scratchFolder(), projectFile('first')];
    const before = await openFile(makeHost(state), file);
    await before.keep('one', before.handle);
    writeFileSync(file, 'other');
    const after = openWindow(makeHost(state), file);
    const [draft] = (await after.welcome()).drafts;
    expect(await after.save(draft.file!.handle, draft.text)).toEqual({ status: 'changed-on-disk' });
    const stranger = await openWindow(makeHost(state), null).welcome();
    expect(stranger.drafts).toMatchObject([{ text: 'unsaved', file: null }]);
  });

  it('keeps a draft in its folder whatever its id, and passes over a damaged one', async () => {
    const state = scratchFolder();
    await openWindow(makeHost(state), null).keep('../../one');
    writeFileSync(join(state, 'drafts/damaged.json'), '{"id":');
    expect(readdirSync(state)).toEqual(['drafts']);
    expect((await openWindow(makeHost(state), null).welcome()).drafts).toHaveLength(1);
  });

  it('keeps nothing when a drop follows a keep that has not finished', async () => {
    const state = scratchFolder();
    const { keep, call } = openWindow(makeHost(state), null);
    await Promise.all([keep('one'), call('dropDraft', { id: 'one' })]);
    expect(readdirSync(join(state, 'drafts'))).toEqual([]);
  });
});

describe('calls', () => {
  const job = { id: 'job', name: 'evaluate', project: strutStage(), options: {} };

  it.each([
    ['toString', null, []],
    ['save', { handle: null, name: 'a', text: 5, overwrite: false }, ['text']],
    ['runJob', { ...job, name: 'melt' }, ['name']],
    ['runJob', { ...job, name: 'optimize', options: { seed: 0.5 } }, ['options', 'seed']],
    ['runJob', { ...job, project: { ...strutStage(), units: 'ells' } }, ['units']],
  ])('refuses bad input to %s, saying where (%#)', async (name, input, path) => {
    const { session } = openWindow(makeHost(), null);
    expect(await session.call(name, input)).toMatchObject({ ok: false, problems: [{ path }] });
  });

  it.each(['cancel', 'window gone'])('reports progress, and keeps the best on %s', async (why) => {
    const host = makeHost();
    const { call, events, session } = openWindow(host, null);
    const run = call('runJob', {
      id: 'job',
      name: 'optimize',
      project: endlessStudy(),
      options: {},
    });
    await expect.poll(() => events[0]).toMatchObject({ type: 'progress', id: 'job' });
    await (why === 'cancel' ? call('cancelJob', { id: 'job' }) : host.endSession(session));
    expect(await run).toMatchObject({ status: 'stopped' });
    expect(await run).toHaveProperty('candidates.0.parameters.rp');
  });
});
