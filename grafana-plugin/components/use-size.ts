import { useLayoutEffect, useRef, useState, type RefObject } from 'react';

export function useSize(): { ref: RefObject<HTMLDivElement>; width: number; height: number } {
  const ref = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize({ width: Math.floor(contentRect.width), height: Math.floor(contentRect.height) }),
    );
    observer.observe(ref.current as HTMLDivElement);
    return () => observer.disconnect();
  }, []);
  return { ref, ...size };
}
