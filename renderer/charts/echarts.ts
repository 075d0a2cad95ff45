/** The parts of ECharts that are used. The rest stays out of the bundle. */
import {
  BarChart,
  CustomChart,
  LineChart,
  ParallelChart,
  RadarChart,
  ScatterChart,
} from 'echarts/charts';
import {
  GraphicComponent,
  GridComponent,
  LegendComponent,
  MarkLineComponent,
  TitleComponent,
  TooltipComponent,
  VisualMapContinuousComponent,
} from 'echarts/components';
import { use } from 'echarts/core';
import { CanvasRenderer, SVGRenderer } from 'echarts/renderers';

use([BarChart, CustomChart, LineChart, ParallelChart, RadarChart, ScatterChart]);
use([GridComponent, LegendComponent, MarkLineComponent, TitleComponent, TooltipComponent]);
use([GraphicComponent, VisualMapContinuousComponent, CanvasRenderer, SVGRenderer]);

export { init, type EChartsType } from 'echarts/core';
