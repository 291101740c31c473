import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  type ChartDataset,
  Filler,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
} from 'chart.js';
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Series } from '../periods.ts';
import { usePreferences } from '../preferences.ts';

Chart.register(BarController, BarElement, LineController, LineElement, PointElement);
Chart.register(CategoryScale, LinearScale, Filler, Tooltip);

interface Measure {
  label: string;
  /** A custom property of the theme. */
  colour: string;
  /** Null leaves a gap. */
  of(point: Series['points'][number]): number | null;
}

interface TimeChartProps {
  title: string;
  series: Series;
  measures: readonly Measure[];
  /** Counts are stacked bars; a share is a line from 0 to 100%. */
  kind: 'count' | 'share';
}

function themed(property: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(property);
}

function datasetOf({ label, colour, of }: Measure, { series, kind }: TimeChartProps): ChartDataset<'bar' | 'line'> {
  const data = series.points.map(of);
  const bars = { label, data, backgroundColor: themed(colour), borderRadius: 2, maxBarThickness: 36 };
  if (kind === 'count') return bars;
  const line = { borderColor: themed(colour), borderWidth: 2, pointRadius: 1.5, fill: true, spanGaps: true };
  return { label, data, ...line, backgroundColor: themed('--accent-soft'), pointBackgroundColor: themed(colour) };
}

/** Time runs the way the page is read. A table behind the canvas gives the same figures to a screen reader. */
export function TimeChart(props: TimeChartProps): VNode {
  const { title, series, measures, kind } = props;
  const preferences = usePreferences();
  const { format, rtl } = preferences;
  const canvas = useRef<HTMLCanvasElement>(null);
  const labels = series.points.map(({ start }) => format.step(start, series.step));
  const [exact, brief] = kind === 'share' ? [format.percent, format.percent] : [format.number, format.compact];

  useEffect(() => {
    if (!canvas.current) return;
    Chart.defaults.font.family = themed('--font-ui');
    Chart.defaults.color = themed('--muted');
    const chart = new Chart(canvas.current, {
      type: kind === 'share' ? 'line' : 'bar',
      data: { labels, datasets: measures.map((measure) => datasetOf(measure, props)) },
      options: {
        animation: false,
        maintainAspectRatio: false,
        interaction: { mode: 'index', intersect: false },
        scales: {
          x: {
            stacked: true,
            reverse: rtl,
            grid: { display: false },
            ticks: { maxRotation: 0, autoSkipPadding: 28 },
          },
          y: {
            stacked: true,
            min: 0,
            suggestedMax: 1,
            position: rtl ? 'right' : 'left',
            border: { display: false },
            grid: { color: themed('--line'), tickLength: 0 },
            ticks: {
              maxTicksLimit: kind === 'share' ? 3 : 5,
              padding: 8,
              precision: kind === 'share' ? 1 : 0,
              callback: (value) => brief(Number(value)),
            },
          },
        },
        plugins: {
          tooltip: {
            rtl,
            backgroundColor: themed('--rail'),
            padding: 10,
            boxPadding: 4,
            callbacks: { label: ({ dataset, raw }) => `${dataset.label}: ${exact(Number(raw))}` },
          },
        },
      },
    });
    return () => chart.destroy();
  }, [JSON.stringify(series), preferences]);

  return (
    <div class="chart">
      <canvas ref={canvas}>
        <table aria-label={title}>
          <tr>
            <td />
            {measures.map(({ label }) => (
              <th key={label}>{label}</th>
            ))}
          </tr>
          {series.points.map((point, index) => (
            <tr key={+point.start}>
              <th>{labels[index]}</th>
              {measures.map(({ label, of }) => (
                <td key={label}>{exact(of(point) ?? 0)}</td>
              ))}
            </tr>
          ))}
        </table>
      </canvas>
    </div>
  );
}
