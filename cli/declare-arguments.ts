import { Argument, Option, type Command } from 'commander'
import { z } from 'zod'

type Field = z.core.JSONSchema.JSONSchema & { placeholder?: string }

function takesNumber(field: Field): boolean {
  const forms = [field, ...(field.anyOf ?? [])]
  // A name may be all digits.
  if (forms.some((form) => form.type === 'string' && form.const === undefined)) return false
  return forms.some(({ type }) => type === 'number' || type === 'integer')
}

/** Text that is no number is passed on, for the schema to refuse with its own message. */
function converted(field: Field, value: unknown): unknown {
  return takesNumber(field) && typeof value === 'string' && value.trim() !== '' && !isNaN(+value) ? +value : value
}

function optionFor(name: string, field: Field, isRequired: boolean): Option {
  const flag = `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`
  if (field.type === 'boolean') return new Option(flag, field.description)
  const { placeholder = takesNumber(field) ? 'n' : 'name' } = { ...(field.items as Field), ...field }
  const option = new Option(`${flag} <${placeholder}>`, field.description).makeOptionMandatory(isRequired)
  if (field.type === 'array') return option.argParser((value, earlier: string[] = []) => [...earlier, value])
  if (field.enum) option.choices(field.enum.map(String))
  return field.default === undefined ? option : option.default(field.default)
}

/**
 * Gives a command an argument for each of the `positional` fields of a call's input, and a flag for each other field.
 * @returns a function that gives the input once the command line has been parsed
 */
export function declareArguments(command: Command, input: z.ZodObject, positional: string[]): () => object {
  const schema = z.toJSONSchema(input, { io: 'input' })
  const fields = schema.properties as Record<string, Field>
  const isRequired = (name: string): boolean => schema.required?.includes(name) ?? false
  for (const name of positional) {
    const { type, description, enum: choices } = fields[name]
    const label = type === 'array' ? `${name}...` : name
    const argument = new Argument(isRequired(name) ? `<${label}>` : `[${label}]`, description)
    command.addArgument(choices ? argument.choices(choices.map(String)) : argument)
  }
  for (const [name, field] of Object.entries(fields)) {
    if (!positional.includes(name)) command.addOption(optionFor(name, field, isRequired(name)))
  }
  // Scripts may pass one seed to every command.
  if (!fields.seed) command.addOption(new Option('--seed <n>').hideHelp())

  return () =>
    Object.fromEntries(
      Object.entries(fields).map(([name, field]) => {
        const value: unknown = positional.includes(name)
          ? command.processedArgs[positional.indexOf(name)]
          : command.getOptionValue(name)
        return [name, converted(field, value)]
      }),
    )
}
