import { foldPath, type Place } from './place';

const PLAIN_KEY = /^[\w$@-]{1,40}$/;

export function appendSegment(path: string, place: Place, isFlagged: boolean): string {
  if (place.step === 'index') return `${path}[${place.position}]`;
  if (place.step === 'container') return `${path}<${place.name}>`;
  if (place.step === 'name') return `${path}[#${place.position}]<key>`;
  if (isFlagged || !PLAIN_KEY.test(place.name)) return `${path}[#${place.position}]`;
  return path === '' ? place.name : `${path}.${place.name}`;
}

const storedPaths = {
  get: (place: Place): string | undefined => place.path,
  set(place: Place, path: string): void {
    place.path = path;
  },
};

export function pathOf(place: Place): string {
  return place.path ?? foldPath(place, '', storedPaths, (path, next) => appendSegment(path, next, false));
}
