import { existsSync, readFileSync, rmSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { changeTier } from '../../methods/annotation/edits/tier-edits.ts'
import { areScoredAlike, knowSameTones } from '../../methods/hsmm/describe/comparable.ts'
import { generateContour } from '../../methods/hsmm/generate-contour.ts'
import { releasedProject } from '../../testing/released-project.ts'
import { textGrid } from '../../testing/scratch.ts'
import { workbench } from '../../testing/workbench.ts'

const bench = workbench()
const SMALL = { minimumCount: 2, iterations: 1, mdlFactor: 0.3 }
const train = (name: string, settings = {}) =>
  bench.ask('models.train', { name, unit: 'prosodic', ...SMALL, ...settings })
const read = (...path: string[]) => readFileSync(bench.scratch.path(...path), 'utf8')
const rowsOf = (...path: string[]) =>
  read(...path)
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => row.split(','))

/** Six analysed recordings of synthetic Japanese with tones, in a project of the first format. */
const openJapanese = () => (bench.project = releasedProject(bench.scratch, 1))

async function replaceTones(name: string, change: (items) => unknown[]) {
  const { id, tiers, seconds } = await bench.recording(name)
  const { id: tierId, items } = tiers.find(({ role }) => role === 'tone')
  const changes = [{ kind: 'items', tierId, from: 0, to: seconds, before: items, after: change(items) }]
  await bench.ask('edit.labels', { recording: id, description: 'Change the tones', changes })
}

describe('a model set', () => {
  it('is cross-validated, and its exported contours bear out its scores', async () => {
    openJapanese()
    const curves = []
    const stop = bench.backend.subscribe((event) => event.type === 'job' && curves.push(event.job.likelihood))
    const set = await train('first', { folds: 3 })
    stop()
    expect(set).toMatchObject({
      recordings: 6,
      seenInTraining: 0,
      crossValidation: { folds: 3 },
      settings: { seed: 1 },
    })
    expect(curves.at(-1)).toEqual(set.likelihood)
    expect(existsSync(`${bench.project}-format-1-backup`)).toBe(true)
    expect((await bench.ask('project.info')).modelSets).toEqual([{ ...set, warnings: undefined }])

    await bench.ask('project.export', { what: 'f0', out: bench.scratch.path('recorded') })
    await bench.ask('project.export', { what: 'model', out: bench.scratch.path('out') })
    const names = (await bench.ask('corpus.overview')).recordings.map(({ name }) => name)
    const errorsOf = (folder: string, name: string) => {
      const [recorded, generated] = [rowsOf('recorded', `${name}.f0.csv`), rowsOf('out', folder, `${name}.f0.csv`)]
      expect(generated.map(([time]) => time)).toEqual(recorded.map(([time]) => time))
      return recorded.flatMap(([time, hz, voiced], frame) =>
        voiced === '1' ? { time: +time, cents: 1200 * Math.log2(+hz / +generated[frame][1]) } : [],
      )
    }
    const rms = (errors) => Math.sqrt(errors.reduce((sum, { cents }) => sum + cents ** 2, 0) / errors.length)
    const report = JSON.parse(read('out/report.json'))
    expect(report).toMatchObject({ f0Leaves: set.f0Leaves, correlation: set.scores.annotated.correlation })
    expect(rms(names.flatMap((name) => errorsOf('generated', name)))).toBeCloseTo(report.rmseCents, 1)
    expect(rms(names.flatMap((name) => errorsOf('generated-predicted', name)))).toBeCloseTo(
      report.scores.predicted.rmseCents,
      1,
    )
    expect(read('out/generated/synthetic-ame.f0.csv')).toMatch(/^time_s,f0_hz,voiced,class\n0.000,[\d.]+,0,silence\n/)

    const { phrases, total, kind } = await bench.ask('models.phrases', { limit: 200 })
    const [worst] = phrases
    expect([kind, phrases.length]).toEqual(['accent phrase', total])
    expect(phrases.map(({ rmseCents }) => rmseCents)).toEqual(
      phrases.map(({ rmseCents }) => rmseCents).sort((a, b) => b - a),
    )
    const inside = errorsOf('generated', worst.recording).filter(({ time }) => time >= worst.start && time < worst.end)
    expect(rms(inside)).toBeCloseTo(worst.rmseCents, 0)
    expect(worst.generated.f0Hz).toHaveLength(worst.recorded.f0Hz.length)
    expect(phrases.map(({ text }) => text)).toContain("a'me ga")
    expect((await bench.ask('models.phrases', { offset: 2, limit: 1 })).phrases).toEqual([phrases[2]])
    const drawn = await bench.ask('models.phrases', { offset: 2, limit: 1, out: bench.scratch.path('drawn') })
    expect(drawn.files[0]).toContain(`-annotated-3-${phrases[2].recording}.svg`)
    expect(readFileSync(drawn.files[0], 'utf8')).toContain(`RMSE ${Math.round(phrases[2].rmseCents)} cents`)
  })

  it('is described: trees, units, and the parameters that gave its contours', async () => {
    openJapanese()
    const set = await train('first')
    const trees = await Promise.all([1, 2, 3, 4, 5].map((state) => bench.ask('models.tree', { state })))
    expect(trees.reduce((sum, { entries }) => sum + entries[0].leaves, 0)).toBe(set.f0Leaves)
    expect((await bench.ask('models.tree', { stream: 'duration' })).entries[0].units).toBe(set.counts.trained)

    const { units, absent } = await bench.ask('models.units')
    const rise = units.find(({ name }) => name === 'sm')
    expect(rise.count).toBe((await bench.ask('labels.find', { query: 'prosodic-unit=sm' })).total)
    expect(rise.meanCents.at(-1)).toBeGreaterThan(rise.meanCents[0] + 100)
    expect(units.find(({ name }) => name === 'SL')).toMatchObject({ count: 12, meanCents: [] })
    expect(absent).toContain('yz')

    const { tiers, seconds, id } = await bench.recording('synthetic-ame')
    const { model, phoneSet, meanLogF0, generation } = await bench.ask('models.parameters', { recording: id })
    const contour = generateContour(model, { seconds, tiers, phoneSet }, { speakerMeanLogF0: meanLogF0, generation })
    await bench.ask('project.export', { what: 'model', out: bench.scratch.path('out') })
    const exported = rowsOf('out/generated/synthetic-ame.f0.csv')
    expect(Math.max(...exported.map(([, hz], frame) => Math.abs(+hz - contour.f0Hz[frame])))).toBeLessThan(0.05)
    expect(JSON.parse(read('out/report.json'))).not.toHaveProperty('rmseCents')
  })

  it('comes back whole from its exported model and its exported questions', async () => {
    openJapanese()
    const set = await train('first', { unit: 'phone', voicing: 'gtd' })
    const out = bench.scratch.path('out')
    await bench.ask('project.export', { what: 'model', out })
    const { scores, f0Leaves } = set
    expect(await bench.ask('models.import', { name: 'back', file: `${out}/model.json` })).toMatchObject({
      ...{ scores, f0Leaves, origin: 'first', seenInTraining: 6, settings: { voicing: 'gtd', minimumCount: 2 } },
    })
    const asked = await train('asked', { unit: 'phone', voicing: 'gtd', questions: `${out}/questions.hed` })
    expect(asked).toMatchObject({ scores, f0Leaves, settings: { questions: 'questions.hed' } })

    await bench.ask('models.compare', { names: ['back', 'first'], out })
    expect(rowsOf('out/model-sets.csv').map(([name]) => name)).toEqual(['back', 'first'])
    await bench.ask('models.remove', { name: 'first' })
    await expect(bench.ask('models.tree', { name: 'first' })).rejects.toThrow('Choose from: back, asked.')

    await bench.ask('project.close')
    bench.project = bench.scratch.path('empty.tonewright')
    await bench.ask('project.create')
    expect(await bench.ask('models.import', { name: 'alone', file: `${out}/model.json` })).toMatchObject({
      scores: null,
      f0Leaves,
    })
    expect((await bench.ask('project.export', { what: 'model', out: `${out}/again` })).files[0]).toMatch(/report.json$/)
    expect(JSON.parse(read('out/again/model.json')).model).toEqual(JSON.parse(read('out/model.json')).model)

    bench.scratch.vowel('speech/a.wav')
    bench.scratch.write('speech/a.TextGrid', textGrid({ phones: ['a', 'th', 'a'] }))
    await bench.import(['speech'])
    await bench.ask('corpus.analyse')
    const { warnings } = await bench.ask('models.apply', { from: 'alone', name: 'foreign' })
    expect(warnings).toMatchObject([
      { reason: expect.stringContaining('the model set "alone" is stale') },
      { reason: '1 of 3 units have names that training never met: th' },
    ])
  })

  it('is applied to a speaker whom it never heard, and goes stale with its own recordings only', async () => {
    openJapanese()
    await bench.ask('speaker.assign', { speaker: 'guest', recordings: ['synthetic-ame'] })
    await bench.ask('corpus.analyse')
    const { speaker } = await bench.recording('synthetic-mizu')
    await train('first', { speaker: [speaker] })
    expect(await bench.ask('models.apply', { from: 'first', name: 'guest', speaker: ['guest'] })).toMatchObject({
      ...{
        origin: 'first',
        recordings: 1,
        seenInTraining: 0,
        scores: { annotated: { rmseCents: expect.any(Number) } },
      },
    })
    const staleness = async () => (await bench.ask('models.list')).map(({ stale }) => stale)
    expect(await staleness()).toEqual([false, false])
    await replaceTones('synthetic-ame', (tones) => tones.slice(1))
    expect(await staleness()).toEqual([false, true])
    const { warnings } = await bench.ask('project.export', { what: 'model', out: bench.scratch.path('out') })
    expect(warnings[0].reason).toContain('has changed')
    await bench.ask('edit.undo')
    expect(await staleness()).toEqual([false, false])
    await expect(train('second', { speaker: ['nobody'] })).rejects.toThrow('there is no speaker "nobody"')
  })

  it('takes its tones from any tier or from the skeleton, goes stale with them, and comes back from its export', async () => {
    openJapanese()
    await expect(train('none', { tier: 'word' })).rejects.toThrow(
      /no points in a tier "word". Choose from: .*tone, .*skeleton/,
    )
    expect((await train('named', { tier: 'tone' })).settings.tier).toBeUndefined()
    const set = await train('peaks', { tier: 'skeleton', minimumCount: undefined })
    expect(set).toMatchObject({ stale: false, settings: { tier: 'skeleton', minimumCount: 10 } })
    const out = bench.scratch.path('out')
    await bench.ask('project.export', { what: 'model', out })
    expect(JSON.parse(read('out/model.json')).version).toBe(2)
    expect(read('out/units.csv')).toMatch(/^L→H,.*,L → H$/m)
    expect(rowsOf('out/factors.csv').map(([factor]) => factor)).toEqual(
      (await bench.ask('models.factors')).factors.map(({ factor }) => factor),
    )
    expect((await bench.ask('models.phrases')).phrases[0].baselineRmseCents).toBeGreaterThan(0)
    const back = await bench.ask('models.import', { name: 'back', file: `${out}/model.json` })
    expect(back).toMatchObject({ scores: set.scores, settings: { tier: 'skeleton' } })
    expect(back.scores.predicted.baseline.rmseCents).toBeGreaterThan(0)

    await bench.ask('skeleton.fit', { detail: 2 })
    expect((await bench.ask('models.list')).map(({ stale }) => stale)).toEqual([false, true, true])
  })

  it('of phones or syllables knows the tones that prosodic units take, unless that would cost it recordings', async () => {
    openJapanese()
    const tierOf = async (unit: string, more = {}) => (await train(unit, { unit, ...more })).settings.tier
    expect(await tierOf('phone')).toBeUndefined()
    for (const { name } of (await bench.ask('corpus.recordings')).recordings) {
      const { id, tiers } = await bench.recording(name)
      const tier = tiers.find(({ role }) => role === 'tone')
      const changes = changeTier(tiers, tier, { vocabulary: null })
      await bench.ask('edit.labels', { recording: id, description: 'Change the scheme', changes })
    }
    expect([await tierOf('prosodic'), await tierOf('phone'), await tierOf('syllable')]).toEqual(Array(3).fill('tone'))
    await replaceTones('synthetic-heya', () => [])
    const { recordings, settings } = await train('all', { unit: 'phone' })
    expect([recordings, settings.tier]).toEqual([6, undefined])
    expect(knowSameTones(await bench.ask('models.list'))).toBe(false)
  })

  it('is compared with one of other units on the recordings that both can use', async () => {
    openJapanese()
    await replaceTones('synthetic-heya', () => [])
    const trainings = ['prosodic', 'phone'].map((unit) => ({ project: bench.project, name: unit, unit, ...SMALL }))
    const { trained } = await bench.ask('models.trainSeries', { trainings })
    expect(trained.map(({ recordings }) => recordings)).toEqual([5, 5])
    expect([areScoredAlike(trained), knowSameTones(trained)]).toEqual([true, true])
    expect(areScoredAlike([...trained, await train('all', { unit: 'phone' })])).toBe(false)
  })

  it('counts broken tones, and leaves out recordings without tones or audio', async () => {
    openJapanese()
    await replaceTones('synthetic-ame', (tones) =>
      tones.map((tone) => (tone.text === 'L%' ? { ...tone, text: 'H-' } : tone)),
    )
    await replaceTones('synthetic-heya', () => [])
    rmSync(bench.scratch.path('resources/demo/japanese-synthetic/synthetic-mizu.wav'))
    const { recordings, counts, warnings } = await train('first', { voicing: 'gtd' })
    expect(recordings).toBe(4)
    expect(counts.broken).toBeGreaterThan(0)
    expect(warnings.map(({ reason }) => reason)).toEqual(
      expect.arrayContaining([
        expect.stringMatching(/1 of 6 .* Draft the tones/),
        expect.stringContaining('audio is missing'),
      ]),
    )
    await bench.ask('labels.draft')
    expect(await bench.ask('models.readiness')).toMatchObject({
      ...{ units: { prosodic: { usable: 6, lacks: [] } }, draftTones: true, canPredictTiming: true },
      xJToBITiers: ['tone'],
    })
    await bench.ask('edit.review', { recording: 'synthetic-heya', status: 'done' })
    expect((await bench.ask('models.readiness')).draftTones).toBe(false)
  })

  it.each(['Training', 'Describing the result'])('replaces nothing when cancelled at "%s"', async (stage) => {
    openJapanese()
    await train('first')
    const before = await bench.ask('models.list')
    bench.cancelAt(stage)
    await expect(train('first', { unit: 'phone' })).rejects.toThrow('Cancelled. No model set was stored')
    expect(await bench.ask('models.list')).toEqual(before)
  })
})

it('names what a corpus lacks, step by step, and trains on a single vowel', async () => {
  const fixes = async () =>
    Object.values((await bench.ask('models.readiness')).units).map(({ lacks }) => lacks.map(({ fix }) => fix))
  await bench.ask('project.create')
  expect(await fixes()).toEqual([['import'], ['import'], ['import']])
  bench.scratch.vowel('speech/a.wav')
  await bench.import(['speech'])
  expect(await fixes()).toEqual([['analyse'], ['analyse', 'add-phones'], ['analyse']])
  await expect(train('tiny', { unit: 'phone' })).rejects.toThrow(
    /nothing to train phone units on.*no F0.*no phone tier/,
  )

  bench.scratch.write('speech/a.TextGrid', textGrid({ phones: ['', 'a', ''] }))
  await bench.import(['speech'])
  await bench.ask('corpus.analyse')
  expect(await fixes()).toEqual([[], [], []])
  await expect(train('tiny', { unit: 'phone', folds: 2 })).rejects.toThrow(/fold/)
  const { scores } = await bench.ask('models.train', { name: 'tiny', unit: 'phone' })
  expect(scores.annotated.rmseCents).toBeLessThan(30)
  expect(await bench.ask('models.phrases')).toMatchObject({ kind: 'breath group', phrases: [{ text: 'a' }] })
  expect((await bench.ask('models.phrases', { timing: 'predicted' })).total).toBe(0)
})
