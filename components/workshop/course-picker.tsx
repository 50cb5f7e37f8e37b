import type { ReactElement } from 'react';
import { Button } from '@/components/ui/button';
import type { Course } from '@/content/courses';
import type { Offering } from './agenda';
import { fillPreset, PRESETS } from './presets';

interface CoursePickerProps {
  readonly course: Course;
  /** The course's lessons, in order. */
  readonly lessons: readonly Offering[];
  readonly chosen: readonly Offering[];
  readonly onChange: (chosen: readonly Offering[]) => void;
}

export function PresetPicker({ course, lessons, chosen, onChange }: CoursePickerProps): ReactElement {
  return (
    <div role="group" aria-label={`${course.language} presets`} className="card space-y-3 p-4">
      <p className="font-serif text-xl">{course.title}</p>
      <div className="flex flex-wrap gap-1.5">
        {PRESETS.map((preset) => {
          const filled = fillPreset(preset, lessons);
          const isChosen =
            filled.length === chosen.length && filled.every((lesson, index) => lesson === chosen[index]);
          return (
            <Button key={preset.name} aria-pressed={isChosen} onClick={() => onChange(filled)}>
              {preset.name}
            </Button>
          );
        })}
      </div>
    </div>
  );
}

export function LessonPicker({ course, lessons, chosen, onChange }: CoursePickerProps): ReactElement {
  const sections = course.sections.filter(({ id }) => lessons.some(({ section }) => section === id));
  return (
    <div className="mt-5">
      <h3 className="mb-3 border-b pb-1.5 font-serif text-xl">{course.title}</h3>
      <div className="gap-8 sm:columns-2">
        {sections.map(({ id, title }) => (
          <fieldset key={id} className="min-w-0 break-inside-avoid pb-4">
            <legend className="eyebrow mb-1">{title}</legend>
            {lessons
              .filter(({ section }) => section === id)
              .map((lesson) => (
                <label
                  key={lesson.slug}
                  title={lesson.description}
                  className="flex cursor-pointer gap-2.5 py-1.5 hover:text-accent"
                >
                  <input
                    type="checkbox"
                    className="mt-0.5 size-4 shrink-0"
                    checked={chosen.includes(lesson)}
                    onChange={({ target }) =>
                      onChange(
                        target.checked ? [...chosen, lesson] : chosen.filter((other) => other !== lesson),
                      )
                    }
                  />
                  <span className="flex-1">{lesson.title}</span>{' '}
                  <span className="whitespace-nowrap text-muted tabular-nums">{lesson.minutes} min</span>
                </label>
              ))}
          </fieldset>
        ))}
      </div>
    </div>
  );
}
