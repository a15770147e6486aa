import type { VNode } from "preact";

interface SwitchProps<Choice extends string> {
  readonly label: string;
  readonly choices: Record<Choice, string>;
  readonly chosen: Choice | undefined;
  readonly onChange: (choice: Choice) => void;
}

export function Switch<Choice extends string>(props: SwitchProps<Choice>): VNode {
  const { label, choices, chosen, onChange } = props;
  return (
    <div class="switch" role="radiogroup" aria-label={label}>
      {(Object.keys(choices) as Choice[]).map((each) => (
        <label>
          <input
            type="radio"
            name={label}
            checked={each === chosen}
            onChange={() => onChange(each)}
          />
          {choices[each]}
        </label>
      ))}
    </div>
  );
}
