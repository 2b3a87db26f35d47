import type { VNode } from 'preact';
import type { Time } from '../../storage/best.ts';
import { TOGETHER_TEXT } from '../../text/together.ts';
import { Icon } from '../../ui/widgets/icon.tsx';
import { MarkedTime } from '../../ui/widgets/scores.tsx';

export function TogetherTime(time: Time): VNode {
  return (
    <strong class="marked-time" title={TOGETHER_TEXT.time}>
      <Icon name="two" />
      <span class="unseen">{TOGETHER_TEXT.time}</span>
      <MarkedTime {...time} />
    </strong>
  );
}
