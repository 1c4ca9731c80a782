export { snakecase, type SnakecaseOptions } from './snakecase'
