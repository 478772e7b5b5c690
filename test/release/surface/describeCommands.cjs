// Loaded ahead of the `findkit` command, which then prints all its commands and flags and runs none.
const { createRequire } = require("node:module");
const { Command } = createRequire(process.argv[1])("commander");

const offers = [];
const demands = [];

function describeInput(label, input) {
  offers.push(label);
  if (input.variadic) offers.push(`${label} takes several`);
  if (input.defaultValue !== undefined) offers.push(`${label} defaults to ${JSON.stringify(input.defaultValue)}`);
}

function describe(command, path) {
  offers.push(path);
  command.registeredArguments.forEach((argument, at) => {
    describeInput(`${path} argument ${at + 1}`, argument);
    if (argument.required) demands.push([path, `argument ${at + 1}`]);
  });
  for (const option of command.options) {
    for (const flag of [option.short, option.long].filter(Boolean)) {
      describeInput(`${path} ${flag}`, option);
      if (option.required || option.optional) offers.push(`${path} ${flag} with a value`);
      if (!option.required) offers.push(`${path} ${flag} with no value`);
    }
    if (option.mandatory) demands.push([path, option.long]);
  }
  for (const child of command.commands) {
    for (const name of [child.name(), ...child.aliases()]) describe(child, `${path} ${name}`);
  }
}

Command.prototype.parseAsync = async function () {
  describe(this, "findkit");
  console.log(JSON.stringify({ offers, demands }));
};
